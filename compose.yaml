# Replicas of the façade behind nginx, in front of HAPI FHIR on PostgreSQL.
# Not built or run by the project's own checks. See docs/deployment.md.
services:
  proxy:
    image: nginx:1.28-alpine
    ports: ['127.0.0.1:4000:80']
    configs: [{ source: proxy, target: /etc/nginx/conf.d/default.conf }]
    depends_on:
      facade: { condition: service_healthy }

  facade:
    build: .
    deploy: { replicas: 2 }
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on: [hapi]
    # HAPI takes minutes to create its tables.
    healthcheck: { start_period: 5m }
    environment:
      FHIR_BASE_URL: http://hapi:8080/fhir
      WAIT_FOR_FHIR_SERVER: 'true'
      AUTH_ISSUER: ${AUTH_ISSUER:-}
      AUTH_AUDIENCE: ${AUTH_AUDIENCE:-}
      AUTH_JWKS_URL: ${AUTH_JWKS_URL:-}
      AUTH_IDENTIFIER_CLAIM: ${AUTH_IDENTIFIER_CLAIM:-}
      AUDIT_KEY: ${AUDIT_KEY:-}
      CORS_ORIGIN: ${CORS_ORIGIN:-}
      DANGEROUSLY_ALLOW_UNAUTHENTICATED_NETWORK_ACCESS: ${DANGEROUSLY_ALLOW_UNAUTHENTICATED_NETWORK_ACCESS:-}

  # It checks no token, so it publishes no port.
  hapi:
    image: hapiproject/hapi:${HAPI_TAG:-latest}
    restart: unless-stopped
    depends_on:
      database: { condition: service_healthy }
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/hapi
      SPRING_DATASOURCE_USERNAME: hapi
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}
      SPRING_DATASOURCE_DRIVER_CLASS_NAME: org.postgresql.Driver
      SPRING_APPLICATION_JSON: >-
        {"spring.jpa.properties.hibernate.dialect": "ca.uhn.fhir.jpa.model.dialect.HapiFhirPostgresDialect"}

  database:
    image: postgres:16-alpine
    restart: unless-stopped
    volumes: ['records:/var/lib/postgresql/data']
    environment:
      POSTGRES_USER: hapi
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}
    healthcheck:
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=hapi']
      interval: 5s

volumes:
  records:

configs:
  proxy:
    content: |
      server {
        listen 80;
        resolver 127.0.0.11 valid=5s;
        # A query sent by GET stands in the URL, and nginx writes URLs to both of its logs.
        access_log off;
        error_log stderr crit;
        # The façade enforces its own limit on bodies, and names it.
        client_max_body_size 0;
        proxy_request_buffering off;
        proxy_http_version 1.1;
        proxy_set_header Host $$http_host;
        location ~* ^/metrics { return 404; }
        location / {
          set $$facade http://facade:4000;
          proxy_pass $$facade;
        }
      }
