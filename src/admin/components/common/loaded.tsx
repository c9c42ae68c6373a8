import type { UseQueryResult } from "@tanstack/react-query"
import type { ReactNode } from "react"
import { LoadFailure } from "./load-failure"
import { LoadingRows } from "./loading-rows"

type LoadedProps<Data> = {
  query: UseQueryResult<Data>
  failure: string
  rows?: number
  children?: (data: Data) => ReactNode
}

/** A failed refresh shows the failure, not the old answer: a stale "ready" would mislead. */
export function Loaded<Data>({ query, failure, rows, children }: LoadedProps<Data>): ReactNode {
  if (query.isError) return <LoadFailure title={failure} error={query.error} onRetry={() => void query.refetch()} />
  return query.isPending ? <LoadingRows rows={rows} /> : children?.(query.data)
}
