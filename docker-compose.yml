# The service and its shared cache. See docs/operations.md.
services:
  policy:
    build:
      context: .
      args:
        BUILD_IMAGE: ${BUILD_IMAGE:-eclipse-temurin:17-jdk-noble}
        RUNTIME_IMAGE: ${RUNTIME_IMAGE:-eclipse-temurin:17-jre-noble}
    environment:
      DTN_CACHE_REDIS_URL: redis://redis:6379
      DTN_API_KEYS: ${DTN_API_KEYS:-}
      DTN_CORS_ALLOWED_ORIGINS: ${DTN_CORS_ALLOWED_ORIGINS:-}
    ports:
      # POLICY_PORT=0 takes any free port, which lets several replicas run side by side.
      - "127.0.0.1:${POLICY_PORT:-8080}:8080"
    mem_limit: ${POLICY_MEMORY:-640m}
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 130s
    restart: unless-stopped
    depends_on: [redis]

  redis:
    image: ${REDIS_IMAGE:-redis:7-alpine}
    # A cache: nothing goes to disk, and the least used answers make room. Only this stack can reach it.
    command: redis-server --save "" --maxmemory 128mb --maxmemory-policy allkeys-lru --protected-mode no
    restart: unless-stopped

  gateway:
    profiles: [gateway]
    build:
      context: examples/gateway
      args:
        PYTHON_IMAGE: ${PYTHON_IMAGE:-python:3-alpine}
    environment:
      POLICY_URL: http://policy:8080
      # Docker may give every container an http_proxy, which cannot reach this network.
      no_proxy: policy
      DTN_API_KEYS: ${DTN_API_KEYS:-}
    depends_on:
      policy:
        condition: service_healthy
