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

services:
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
