import { PrometheusExporter } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import { instrument } from '@retry/otel';
import type { RequestHandler } from 'express';

/** Measures every policy and memo in the process, for Prometheus to fetch. */
export function startMetrics() {
  // Left to itself, the exporter opens a second server, on every interface.
  const exporter = new PrometheusExporter({ preventServerStart: true });
  const meterProvider = new MeterProvider({ readers: [exporter] });
  const stopMeasuring = instrument({ meterProvider });

  const serve: RequestHandler = (req, res) => exporter.getMetricsRequestHandler(req, res);

  function stop(): Promise<void> {
    stopMeasuring();
    return meterProvider.shutdown();
  }

  return { serve, stop };
}

export type Metrics = ReturnType<typeof startMetrics>;
