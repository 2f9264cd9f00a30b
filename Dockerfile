FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 tzdata \
    && rm -rf /var/lib/apt/lists/*

COPY . /tmp/source
RUN pip install --no-cache-dir --constraint /tmp/source/constraints.txt '/tmp/source[s3]' && rm -rf /tmp/source

RUN useradd --create-home --uid 10001 wallcalc \
    && install --directory --owner wallcalc --group wallcalc --mode 700 /data /backups
USER wallcalc
WORKDIR /home/wallcalc
ENV PYTHONUNBUFFERED=1 WALLCALC_DATA_DIR=/data WALLCALC_BIND=0.0.0.0:8000
EXPOSE 8000
CMD ["wallcalc", "web"]
