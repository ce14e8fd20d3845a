# The app, a worker and PostgreSQL. Put the settings in .env: docs/operations.md lists them.
x-groundwork: &groundwork
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: .env
  environment:
    DATABASE_URL: ${DATABASE_URL:-postgresql://groundwork@database/groundwork}
    PGPASSWORD: ${PGPASSWORD:-${POSTGRES_PASSWORD:-}}
    NEXTAUTH_URL: ${NEXTAUTH_URL:-http://localhost:${PORT:-3000}}
    # PORT in .env is the port on the host. Inside a container it is always this one.
    PORT: "3000"

services:
  app:
    <<: *groundwork
    command: [serve, --host, 0.0.0.0, --no-worker]
    ports:
      - 127.0.0.1:${PORT:-3000}:3000
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy
  worker:
    <<: *groundwork
    command: [worker, --port, "3000"]
    # One volume gives both the same signing key. Docker fills a new volume from the image, and fails if two
    # containers do that at once.
    volumes:
      - data:/data:nocopy
    depends_on:
      app:
        condition: service_healthy
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: groundwork
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, groundwork]
      interval: 5s

volumes:
  data:
  database:
