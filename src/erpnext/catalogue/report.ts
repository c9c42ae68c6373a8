import type { Counts, Sample } from "../admin-api"

export type Report = { counts: Counts; samples: Sample[] }

const SAMPLES_OF_EACH = 20

export function emptyReport(): Report {
  return {
    counts: { created: 0, updated: 0, unchanged: 0, deleted: 0, skipped: 0, failed: 0, warnings: 0 },
    samples: [],
  }
}

export function note(report: Report, sample: Sample): void {
  const count = ++report.counts[sample.outcome]
  if (sample.outcome !== "unchanged" && count <= SAMPLES_OF_EACH) report.samples.push(sample)
}
