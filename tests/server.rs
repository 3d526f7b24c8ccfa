//! A running `rfexpo serve`, and requests to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::Value;

use crate::support::{Run, command};

pub struct Server {
    child: Child,
    pub port: u16,
}

impl Server {
    pub fn start(flags: &str) -> Self {
        let mut server = Self {
            child: command(&format!("serve --port 0 {flags}")).stdout(Stdio::piped()).spawn().unwrap(),
            port: 0,
        };
        let line = BufReader::new(server.child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        server.port = line.split([':', '/']).find_map(|part| part.parse().ok()).unwrap();
        server
    }

    /// The status is the code, the body the output, and the head the error output.
    pub fn request(&self, target: &str, headers: &str, body: &str) -> Run {
        let mut stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        write!(
            stream,
            "{target} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        )
        .unwrap();
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).unwrap();
        let answer = String::from_utf8_lossy(&bytes);
        let (head, body) = answer.split_once("\r\n\r\n").unwrap();
        Run { code: head[9..12].parse().unwrap(), out: body.to_owned(), err: head.to_owned() }
    }

    pub fn call(&self, route: &str, request: &Value) -> Run {
        self.request(&format!("POST /api/{route}"), &format!("Host: localhost:{}", self.port), &request.to_string())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop(self.child.kill().and_then(|()| self.child.wait()));
    }
}
