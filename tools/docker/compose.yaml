# One server and its PostgreSQL, for a reverse proxy on this machine that does TLS. See docs/package.md.
name: tieline

services:
  server:
    build:
      context: ../..
      dockerfile: tools/docker/Dockerfile
    image: tieline
    # Any other setting of the server, such as TIELINE_SMTP_URL, goes into this file too.
    env_file: .env
    environment:
      DATABASE_URL: postgresql://tieline@database/tieline
      # Apart from the address, in which its signs would have to be percent-encoded.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
      TIELINE_PUBLIC_URL: ${TIELINE_PUBLIC_URL:?Give the HTTPS address at which users reach the server}
      TIELINE_SECRET: ${TIELINE_SECRET:?Give 32 random characters or more, to encrypt the keys in the database}
      TIELINE_PROXIES: ${TIELINE_PROXIES:-1}
    ports:
      - 127.0.0.1:3000:3000
    depends_on:
      database:
        condition: service_healthy
    init: true
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    restart: unless-stopped
    stop_grace_period: 60s

  database:
    image: postgres:17-bookworm
    environment:
      POSTGRES_USER: tieline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the first start sets the database up behind a socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tieline]
      interval: 5s
      retries: 12
    shm_size: 256mb
    restart: unless-stopped

volumes:
  database:
