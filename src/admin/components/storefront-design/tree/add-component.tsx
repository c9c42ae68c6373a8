import { type ReactElement, useMemo, useState } from "react"
import { catalogue } from "../../../../design/catalogue"
import { insertNode } from "../../../../design/edit/insert-node"
import { parentOf } from "../../../../design/edit/node-list"
import { keysThatFit } from "../../../../design/edit/placing"
import { withDefaultChildren } from "../../../../design/edit/update-node"
import type { NodeAddress } from "../../../../design/nodes"
import { SearchList, SearchPopover } from "../../common/search-popover"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"

function ComponentList({ at, onDone }: { at: NodeAddress; onDone: () => void }): ReactElement {
  const { t, label } = useDesignText()
  const { design, edit } = useEditor()
  const [search, setSearch] = useState("")
  const keys = useMemo(() => keysThatFit(design, at), [design, at])

  const matches = (text: string): boolean => text.toLowerCase().includes(search.trim().toLowerCase())
  const all = keys.map((key) => ({
    ...catalogue[key],
    value: key,
    title: label(catalogue[key].label),
    detail: label(catalogue[key].description),
  }))
  const byName = all.filter(({ title, value }) => matches(title) || matches(value))
  const options = byName.length > 0 ? byName : all.filter(({ detail }) => matches(detail))

  return (
    <SearchList
      label={t("add.search")}
      search={search}
      onSearch={setSearch}
      groups={[...Map.groupBy(options, ({ group }) => label(group))].map(([heading, options]) => ({
        heading,
        options,
      }))}
      status={options.length === 0 && t(keys.length ? "add.noMatch" : "add.nothingFits")}
      onPick={(key) => {
        edit(insertNode(withDefaultChildren(design, parentOf(at)), at, { [key]: {} }), { select: at })
        onDone()
      }}
    />
  )
}

export function AddComponent({ at, children }: { at: NodeAddress; children: ReactElement }): ReactElement {
  return <SearchPopover trigger={children} content={(close) => <ComponentList at={at} onDone={close} />} />
}
