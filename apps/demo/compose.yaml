# Servers for running the demo as separate processes. See README.md.
name: switchgear-demo

services:
  postgres:
    image: postgres:17
    environment: { POSTGRES_USER: demo, POSTGRES_PASSWORD: demo, POSTGRES_DB: demo }
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]

  rabbitmq:
    image: rabbitmq:4
    # RabbitMQ files its data under the host's name.
    hostname: rabbitmq
    environment: { RABBITMQ_DEFAULT_USER: demo, RABBITMQ_DEFAULT_PASS: demo }
    ports: ["127.0.0.1:5672:5672"]
    volumes: ["rabbitmq:/var/lib/rabbitmq"]

  redis:
    image: redis:7
    ports: ["127.0.0.1:6379:6379"]

volumes:
  postgres:
  rabbitmq:
