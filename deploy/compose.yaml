# docker compose -f deploy/compose.yaml up --build
name: crossout

x-locked-down: &locked-down
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

x-replica: &replica
  <<: *locked-down
  build: ..
  mem_limit: 1280m
  cpus: 2
  stop_grace_period: 15s
  environment:
    # Passed on only if set where Compose runs.
    - CROSSOUT_API_KEY
    - CROSSOUT_CORS_ORIGIN
    - CROSSOUT_DATABASE=postgres://crossout:${DATABASE_PASSWORD:-crossout}@database/crossout

volumes:
  groups:

services:
  # It publishes no port, so only the other services reach it.
  database:
    <<: *locked-down
    image: postgres:17-alpine
    user: postgres
    environment:
      POSTGRES_USER: crossout
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:-crossout}
    volumes: ["groups:/var/lib/postgresql/data"]
    tmpfs: ["/tmp", "/var/run/postgresql:mode=1777"]

  replica-1: *replica
  replica-2: *replica

  proxy:
    <<: *locked-down
    image: nginx:1.28-alpine
    user: "101:101"
    ports: ["8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    tmpfs: ["/tmp:size=2g,mode=1777"]
    depends_on:
      replica-1:
        condition: service_healthy
      replica-2:
        condition: service_healthy
