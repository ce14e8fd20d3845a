FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --include=dev \
  && npm pack \
  && tar -xzf groundwork-*.tgz \
  && cp package-lock.json package/ \
  && npm ci --prefix package --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
COPY --from=build /source/package /opt/groundwork
RUN ln -s /opt/groundwork/lib/cli/groundwork.js /usr/local/bin/groundwork \
  && install -d -o node -g node -m 700 /data /data/groundwork-data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:' + (process.env.PORT || 3000) + '/api/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["groundwork"]
CMD ["serve", "--host", "0.0.0.0"]
