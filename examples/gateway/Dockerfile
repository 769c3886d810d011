ARG PYTHON_IMAGE=python:3-alpine
FROM ${PYTHON_IMAGE}
COPY --chown=10001:10001 gateway.py /gateway.py
USER 10001:10001
ENTRYPOINT ["python3", "/gateway.py"]
