import type { CSSProperties, ReactElement } from "react"
import type { AdminAgreement } from "../../../erpnext/reconcile/types"
import { FiguresTable } from "./figures-table"
import { useReconcileText } from "./use-reconcile-text"

type Day = AdminAgreement["days"][number]
type Series = { key: string; of: (day: Day) => number; color: string; style?: CSSProperties }

// From the top of a bar. The stripes tell red from green without colour.
const STRIPES = {
  backgroundImage: "repeating-linear-gradient(135deg, transparent 0 3px, rgb(255 255 255 / 0.5) 3px 5px)",
}
const SERIES: Series[] = [
  { key: "differs", of: (day) => day.differs, color: "bg-ui-tag-red-icon", style: STRIPES },
  { key: "other", of: (day) => day.sending + day.skipped, color: "bg-ui-tag-neutral-icon" },
  { key: "agrees", of: (day) => day.agrees, color: "bg-ui-tag-green-icon" },
]

const totalOf = (day: Day): number => SERIES.reduce((total, { of }) => total + of(day), 0)

export function AgreementChart({ days }: Pick<AdminAgreement, "days">): ReactElement {
  const { t } = useReconcileText()
  const nameOf = ({ date }: Day): string =>
    new Date(`${date}T12:00`).toLocaleDateString(undefined, { month: "short", day: "numeric" })
  const describe = (some: Day[]): string =>
    SERIES.toReversed()
      .map(({ key, of }) => `${t(`chart.${key}`)}: ${some.reduce((total, day) => total + of(day), 0).toLocaleString()}`)
      .join(", ")
  const busy = days.filter(totalOf)
  const top = Math.max(...days.map(totalOf), 1)

  return (
    <figure className="txt-compact-xsmall text-ui-fg-subtle flex flex-col gap-y-3 px-6 py-4">
      <figcaption className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <span className="txt-compact-small-plus text-ui-fg-base">{t("chart.title")}</span>
        <span className="flex flex-wrap gap-x-3">
          {SERIES.toReversed().map(({ key, color, style }) => (
            <span key={key} className="flex items-center gap-x-1.5">
              <span className={`size-2.5 rounded-xs ${color}`} style={style} />
              {t(`chart.${key}`)}
            </span>
          ))}
        </span>
      </figcaption>
      <div
        role="img"
        aria-label={`${t("chart.title")}. ${describe(days)}`}
        className="grid grid-cols-[auto_1fr] gap-x-2 gap-y-1"
      >
        <div className="-my-2 flex flex-col justify-between text-right tabular-nums">
          <span>{top.toLocaleString()}</span>
          <span>0</span>
        </div>
        <div className="flex h-28 gap-x-0.5 border-y sm:gap-x-1">
          {days.map((day) => (
            <div
              key={day.date}
              title={`${nameOf(day)}\n${describe([day])}`}
              className="hover:bg-ui-bg-subtle-hover flex min-w-0 flex-1 flex-col justify-end gap-y-px"
            >
              {SERIES.filter(({ of }) => of(day)).map(({ key, of, color, style }) => (
                <div
                  key={key}
                  className={`min-h-1 first:rounded-t-xs ${color}`}
                  style={{ ...style, height: `${(100 * of(day)) / top}%` }}
                />
              ))}
            </div>
          ))}
        </div>
        <div className="col-start-2 flex justify-between">
          {[days[0], days[days.length >> 1], days[days.length - 1]].map((day) => (
            <span key={day.date}>{nameOf(day)}</span>
          ))}
        </div>
      </div>
      {busy.length === 0 ? (
        <p>{t("chart.empty")}</p>
      ) : (
        <details>
          <summary className="w-fit cursor-pointer py-1">{t("chart.asTable")}</summary>
          <FiguresTable
            columns={[t("chart.day"), ...SERIES.toReversed().map(({ key }) => t(`chart.${key}`))]}
            rows={busy
              .toReversed()
              .map((day) => [nameOf(day), ...SERIES.toReversed().map(({ of }) => of(day).toLocaleString())])}
          />
        </details>
      )}
    </figure>
  )
}
