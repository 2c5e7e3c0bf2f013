# Put the required values in a .env file beside this one. See docs/operations.md.
services:
  missions:
    build: .
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 40s
    depends_on:
      database:
        condition: service_healthy
    environment:
      DATABASE_URL: Host=database;Database=missions;Username=missions;Password='${POSTGRES_PASSWORD:?}'
      JWT_ISSUER: ${JWT_ISSUER:?}
      JWT_AUDIENCE: ${JWT_AUDIENCE:?}
      JWT_JWKS_URL: ${JWT_JWKS_URL:?}
      CorsConfig__AllowedOrigins__0: ${ALLOWED_ORIGIN:?}
    ports:
      # Loopback only: clients come through the TLS proxy.
      - 127.0.0.1:8080:8080
    volumes:
      - missions-data:/data

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: missions
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=missions]
      interval: 5s
    volumes:
      - database-data:/var/lib/postgresql

volumes:
  missions-data:
  database-data:
