"""As much of S3 as Wallcalc uses, on loopback. It checks no signature."""

import contextlib
import os
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlsplit


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def answer(self):
        address, objects = urlsplit(self.path), self.server.objects
        key = unquote(address.path).removeprefix("/bucket").removeprefix("/")
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        status, body = 200, b""
        if self.command == "PUT" and self.server.failing:
            status, body = 403, b"<Error><Code>AccessDenied</Code><Message>Denied</Message></Error>"
        elif self.command == "PUT":
            objects[key] = sent
        elif self.command == "DELETE":
            objects.pop(key, None)
        elif not key:
            body = self.listing(dict(parse_qsl(address.query)).get("prefix", ""))
        elif key in objects:
            body = objects[key]
        else:
            status = 404
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    do_GET = do_HEAD = do_PUT = do_DELETE = answer

    def listing(self, prefix):
        within = {
            key.removeprefix(prefix).partition("/")[:2]
            for key in self.server.objects
            if key.startswith(prefix)
        }
        entries = (
            f"<CommonPrefixes><Prefix>{prefix}{name}/</Prefix></CommonPrefixes>"
            if slash
            else f"<Contents><Key>{prefix}{name}</Key></Contents>"
            for name, slash in within
        )
        return f"<ListBucketResult>{''.join(entries)}</ListBucketResult>".encode()

    def log_message(self, *arguments):
        pass


@contextlib.contextmanager
def fake_s3():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.objects, server.failing = {}, False
        server.variables = {
            "WALLCALC_S3_BUCKET": "bucket",
            "WALLCALC_S3_ENDPOINT": f"http://127.0.0.1:{server.server_port}",
            "WALLCALC_S3_ACCESS_KEY": "dummy",
            "WALLCALC_S3_SECRET_KEY": "dummy",
            # So that boto3 reads nobody's credentials, and calls no other address.
            "AWS_EC2_METADATA_DISABLED": "true",
            "AWS_CONFIG_FILE": os.devnull,
            "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
            "no_proxy": "127.0.0.1",
        }
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
