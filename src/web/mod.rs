//! A local page, and the JSON API that it calls.

mod answers;
mod api;
mod assets;
mod drafts;
mod files;
mod guard;
mod portfolio;
mod reply;
mod sheet;

use std::io;
use std::net::TcpListener;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::body::Bytes;
use axum::extract::rejection::BytesRejection;
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router, middleware};
use serde_json::json;

pub(crate) use self::api::Api;
use self::reply::Reply;
use crate::base::error::{Error, Problem};

const MOST_REQUEST_BYTES: usize = 8 << 20;
/// For the routes that take a file.
const MOST_FILE_REQUEST_BYTES: usize = 48 << 20;
const MOST_AT_ONCE: usize = 4;

/// Answers requests until the process ends.
pub(crate) fn serve(listener: TcpListener, api: Api) -> io::Result<()> {
    let port = listener.local_addr()?.port();
    let routes = Router::new()
        .route("/", get(|| async { assets::file("index.html") }))
        .route("/{name}", get(|Path(name): Path<String>| async move { assets::file(&name) }))
        .route("/api/{name}", post(call))
        .layer(DefaultBodyLimit::max(MOST_FILE_REQUEST_BYTES))
        .layer(middleware::from_fn_with_state(port, guard::guard))
        .with_state(Arc::new(api));
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .max_blocking_threads(MOST_AT_ONCE)
        .thread_stack_size(8 << 20)
        .build()?;
    runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, routes).await })
}

/// The server drops this with a request that its page has abandoned, which tells the work to stop.
#[derive(Default)]
struct Waiting(Arc<AtomicBool>);

impl Drop for Waiting {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

async fn call(State(api): State<Arc<Api>>, Path(name): Path<String>, body: Result<Bytes, BytesRejection>) -> Response {
    let most = if ["read", "audit", "portfolio", "exhibit", "verify"].contains(&name.as_str()) {
        MOST_FILE_REQUEST_BYTES
    } else {
        MOST_REQUEST_BYTES
    };
    let Some(body) = body.ok().filter(|body| body.len() <= most) else {
        let cause = format!("the request is larger than the limit of {} MiB", most >> 20);
        return refusal(
            StatusCode::PAYLOAD_TOO_LARGE,
            Problem::new(cause, "use the command line for a file this large").into(),
        );
    };
    let waiting = Waiting::default();
    let stop = waiting.0.clone();
    match tokio::task::spawn_blocking(move || api.answer(&name, &body, &stop)).await {
        Ok(Ok(Reply::Json(value))) => Json(value).into_response(),
        Ok(Ok(Reply::File(media_type, bytes))) => {
            ([(header::CONTENT_TYPE, media_type), (header::CONTENT_DISPOSITION, "attachment")], bytes).into_response()
        }
        Ok(Ok(Reply::Named(media_type, name, bytes))) => {
            // A pack's id and its version have only characters that a header can hold.
            let disposition = format!("attachment; filename=\"{name}\"");
            ([(header::CONTENT_TYPE, media_type.to_owned()), (header::CONTENT_DISPOSITION, disposition)], bytes)
                .into_response()
        }
        Ok(Ok(Reply::Exhibit(bytes, warnings))) => {
            let own = [(header::CONTENT_TYPE, "application/octet-stream"), (header::CONTENT_DISPOSITION, "attachment")];
            // A header holds only ASCII.
            let warnings: String = warnings.join(" ").chars().filter(|c| matches!(c, ' '..='~')).take(2000).collect();
            (own, [("x-warnings", warnings)], bytes).into_response()
        }
        Ok(Ok(Reply::NoSuchRoute)) => StatusCode::NOT_FOUND.into_response(),
        Ok(Err(error)) => refusal(StatusCode::UNPROCESSABLE_ENTITY, error),
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

fn refusal(status: StatusCode, error: Error) -> Response {
    (status, Json(json!({ "error": error.to_string(), "problems": error.problems }))).into_response()
}
