import type { ReactElement } from "react"

type FiguresProps = { columns: string[]; rows: string[][] }

/** The first cell of a row names it, and the others are numbers. Small enough for a phone, unlike Medusa's Table. */
export function FiguresTable({ columns: [first, ...columns], rows }: FiguresProps): ReactElement {
  return (
    <table className="txt-compact-small w-full max-w-2xl text-right tabular-nums">
      <thead className="text-ui-fg-subtle txt-compact-xsmall">
        <tr>
          <th scope="col" className="py-1 text-left font-normal">
            {first}
          </th>
          {columns.map((column) => (
            <th key={column} scope="col" className="py-1 pl-3 font-normal sm:w-24">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="text-ui-fg-base">
        {rows.map(([name, ...figures]) => (
          <tr key={name} className="border-t">
            <th scope="row" className="py-1 text-left font-normal wrap-anywhere">
              {name}
            </th>
            {figures.map((figure, index) => (
              <td key={columns[index]} className="py-1 pl-3 whitespace-nowrap">
                {figure}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
