# Wallcalc on one server, behind a proxy that holds the TLS certificate. See docs/deployment.md.

x-wallcalc: &wallcalc
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://wallcalc:${POSTGRES_PASSWORD:?see docs/deployment.md}@postgres/wallcalc
    REDIS_URL: redis://:${REDIS_PASSWORD:?see docs/deployment.md}@redis/0
    WALLCALC_BASE_URL: ${WALLCALC_BASE_URL:?see docs/deployment.md}
    WALLCALC_SECRET_KEY: ${WALLCALC_SECRET_KEY:?see docs/deployment.md}
    WALLCALC_SEAL_KEY: ${WALLCALC_SEAL_KEY:?see docs/deployment.md}
    WALLCALC_TIME_ZONE: ${WALLCALC_TIME_ZONE:-UTC}
    # These are passed on only if they are set.
    WALLCALC_WEB_PROCESSES:
    WALLCALC_S3_BUCKET:
    WALLCALC_S3_ENDPOINT:
    WALLCALC_S3_REGION:
    WALLCALC_S3_ACCESS_KEY:
    WALLCALC_S3_SECRET_KEY:
    EMAIL_HOST:
    EMAIL_PORT:
    EMAIL_HOST_USER:
    EMAIL_HOST_PASSWORD:
    EMAIL_USE_TLS:
    DEFAULT_FROM_EMAIL:
  volumes:
    - data:/data
    - backups:/backups
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

x-worker: &worker
  <<: *wallcalc
  # A worker finishes the job in hand. One that takes longer is done again after the next start.
  stop_grace_period: 1m
  healthcheck:
    test: ["CMD-SHELL", "find alive -mmin -1 | grep -q alive"]
    interval: 15s
    start_period: 1m

services:
  web:
    <<: *wallcalc
    command: ["wallcalc", "web"]
    ports:
      - "127.0.0.1:8000:8000"
    healthcheck:
      test: ["CMD", "python", "-c", "from http.client import HTTPConnection as C; c = C('127.0.0.1:8000'); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]
      interval: 15s
      timeout: 15s
      start_period: 1m

  checks:
    <<: *worker
    command: ["wallcalc", "worker", "checks", "--alive-file", "alive"]

  pdfs:
    <<: *worker
    command: ["wallcalc", "worker", "pdfs", "--alive-file", "alive"]

  sizing:
    <<: *worker
    command: ["wallcalc", "worker", "sizing", "--alive-file", "alive"]

  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: wallcalc
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see docs/deployment.md}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which is closed while the image is still making the database.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "wallcalc"]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    # It keeps nothing on disk, since every job is a row in the database.
    command: ["redis-server", "--save", "", "--requirepass", "${REDIS_PASSWORD:?see docs/deployment.md}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?see docs/deployment.md}
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s

volumes:
  data:
  backups:
  database:
