//! Keeps other sites out. A page elsewhere can send requests to this machine, or point its own name at it.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; \
         base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub(super) async fn guard(State(port): State<u16>, request: Request, next: Next) -> Response {
    let is_own = |scheme: &str, value: &HeaderValue| {
        let is_named =
            |host| *value == format!("{scheme}{host}:{port}") || port == 80 && *value == format!("{scheme}{host}");
        ["127.0.0.1", "localhost"].into_iter().any(is_named)
    };
    let headers = request.headers();
    let is_allowed = headers.contains_key(header::HOST)
        && headers.get_all(header::HOST).iter().all(|host| is_own("", host))
        && headers.get_all(header::ORIGIN).iter().all(|origin| is_own("http://", origin));
    let mut response = match is_allowed {
        true => next.run(request).await,
        false => (StatusCode::FORBIDDEN, format!("This answers only its own page, at http://127.0.0.1:{port}/\n"))
            .into_response(),
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}
