# Put POSTGRES_PASSWORD, in letters and digits, into .env first. See docs/install.md.
name: gruntlab

x-gruntlab: &gruntlab
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://gruntlab:${POSTGRES_PASSWORD:?set it in .env}@postgres/gruntlab
    REDIS_URL: redis://redis/0
    GRUNTLAB_URL: ${GRUNTLAB_URL:-}
    GRUNTLAB_HOSTS: ${GRUNTLAB_DOMAIN:-}
    GRUNTLAB_TRUSTED_PROXY: &proxy-address ${GRUNTLAB_SUBNET:-172.30.83}.2
    EMAIL_URL: ${EMAIL_URL:-}
    GRUNTLAB_MAIL_FROM: ${GRUNTLAB_MAIL_FROM:-}
    GRUNTLAB_WEBHOOK_NETWORKS: ${GRUNTLAB_WEBHOOK_NETWORKS:-}
    GRUNTLAB_BACKUP_FOLDER: /backups
    GRUNTLAB_BACKUP_HOURS: ${GRUNTLAB_BACKUP_HOURS:-}
    GRUNTLAB_BACKUP_KEEP: ${GRUNTLAB_BACKUP_KEEP:-}
    GRUNTLAB_BACKUP_PASSPHRASE: ${GRUNTLAB_BACKUP_PASSPHRASE:-}
  volumes:
    - data:/data
    - ${GRUNTLAB_BACKUP_VOLUME:-backups}:/backups

x-health: &health
  interval: 15s
  timeout: 10s
  retries: 5
  start_period: 60s

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      GRUNTLAB_DOMAIN: ${GRUNTLAB_DOMAIN:-localhost}
    ports:
      - ${GRUNTLAB_BIND:-127.0.0.1}:80:80
      - ${GRUNTLAB_BIND:-127.0.0.1}:443:443
    networks:
      front: {ipv4_address: *proxy-address}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data
    healthcheck:
      <<: *health
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1/root.crt"]

  web:
    <<: *gruntlab
    command: [serve, --host, 0.0.0.0, --no-worker]
    ports:
      - 127.0.0.1:8000:8000
    networks: [default, front]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      <<: *health
      start_period: 1h # an upgrade begins with a backup
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]

  worker:
    <<: *gruntlab
    command: [worker, --queues, outcomes, --heartbeat, /tmp/alive]
    depends_on: &after-migrations
      web: {condition: service_healthy}
    healthcheck: &heartbeat
      <<: *health
      test: [CMD-SHELL, "find /tmp/alive -mmin -2 | grep -q ."]

  printer:
    <<: *gruntlab
    command: [worker, --queues, documents, --heartbeat, /tmp/alive]
    cpu_shares: 128 # of the usual 1024: on a busy machine, saving a reading goes first
    depends_on: *after-migrations
    healthcheck: *heartbeat

  courier:
    <<: *gruntlab
    command: [worker, --queues, messages, --heartbeat, /tmp/alive]
    depends_on: *after-migrations
    healthcheck: *heartbeat

  beat:
    <<: *gruntlab
    command: [beat, --heartbeat, /tmp/alive]
    depends_on: *after-migrations
    healthcheck: *heartbeat

  postgres:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: gruntlab
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      <<: *health
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, gruntlab]

  redis:
    image: redis:7
    restart: unless-stopped
    volumes:
      - redis:/data
    healthcheck:
      <<: *health
      test: [CMD, redis-cli, ping]

networks:
  # The proxy is believed by its address, which lies outside the range that Docker hands out.
  front:
    ipam:
      config:
        - subnet: ${GRUNTLAB_SUBNET:-172.30.83}.0/24
          ip_range: ${GRUNTLAB_SUBNET:-172.30.83}.128/25
          gateway: ${GRUNTLAB_SUBNET:-172.30.83}.1

volumes:
  backups:
  caddy:
  data:
  postgres:
  redis:
