# Needs BOT_TOKEN, MASTER_KEY and POSTGRES_PASSWORD in .env. See docs/operating.md.
services:
  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: sideline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, to the output of openssl rand -hex 24}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "sideline"]
      interval: 5s
      timeout: 3s
      retries: 12

  bot:
    build: .
    restart: unless-stopped
    init: true
    env_file: .env
    environment:
      BOT_TOKEN: ${BOT_TOKEN:?set it in .env, to the token from BotFather}
      MASTER_KEY: ${MASTER_KEY:?set it in .env, to the output of openssl rand -hex 32}
      # The password goes apart from the URL, where some characters would need escaping.
      DATABASE_URL: postgres://sideline@postgres:5432/sideline
      PGPASSWORD: ${POSTGRES_PASSWORD}
      HOST: 0.0.0.0
      PORT: "8080"
    volumes:
      - backups:/backups
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
    stop_grace_period: 30s

volumes:
  postgres:
  backups:
