import { closestCenter, DndContext, KeyboardSensor, PointerSensor, useSensor, useSensors } from "@dnd-kit/core"
import { arrayMove, SortableContext, sortableKeyboardCoordinates, verticalListSortingStrategy } from "@dnd-kit/sortable"
import { Plus } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import { type ComponentType, type ReactElement, useState } from "react"
import { isJsonObject, type JsonObject } from "../../../../design/types"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import type { FieldProps } from "./field-props"
import { ListEntry } from "./list-entry"

const KEYBOARD = { coordinateGetter: sortableKeyboardCoordinates }

export function ListField({
  schema,
  value,
  path,
  onChange,
  Entry,
}: FieldProps & { Entry: ComponentType<FieldProps<JsonObject>> }): ReactElement {
  const { t } = useDesignText()
  const { problems } = useEditor()
  const entries: unknown[] = Array.isArray(value) ? value : []
  const [openIndex, setOpenIndex] = useState<number>()
  const sensors = useSensors(useSensor(PointerSensor), useSensor(KeyboardSensor, KEYBOARD))
  const textFields = Object.entries(schema.items?.properties ?? {}).filter(([, field]) => !field.enum)

  const titleOf = (entry: unknown, index: number): string => {
    const text =
      isJsonObject(entry) && textFields.map(([name]) => entry[name]).find((field) => typeof field === "string" && field)
    return typeof text === "string" ? text : t("form.entry", { number: index + 1 })
  }
  const rearrange = (next: unknown[], open?: number): void => {
    setOpenIndex(open)
    onChange(next)
  }
  const position = ({ over }: { over: { id: string | number } | null }): string | undefined =>
    over ? t("form.sortAt", { number: over.id, total: entries.length }) : undefined

  // dnd-kit treats the id 0 as none, so entries count from 1.
  return (
    <div className="flex flex-col gap-y-2">
      <DndContext
        sensors={sensors}
        collisionDetection={closestCenter}
        accessibility={{
          screenReaderInstructions: { draggable: t("form.sortHelp") },
          announcements: {
            onDragStart: () => undefined,
            onDragOver: position,
            onDragEnd: () => t("tree.dropped"),
            onDragCancel: () => t("tree.dragCancelled"),
          },
        }}
        onDragEnd={({ active, over }) => {
          if (over && over.id !== active.id) rearrange(arrayMove(entries, Number(active.id) - 1, Number(over.id) - 1))
        }}
      >
        <SortableContext items={entries.map((_, index) => index + 1)} strategy={verticalListSortingStrategy}>
          {entries.map((entry, index) => (
            <ListEntry
              key={index}
              id={index + 1}
              title={titleOf(entry, index)}
              hasProblem={problems.some((problem) => [...path, index].every((step, at) => problem.path[at] === step))}
              isOpen={index === openIndex}
              onToggle={() => setOpenIndex(index === openIndex ? undefined : index)}
              onRemove={() => rearrange(entries.toSpliced(index, 1))}
            >
              <Entry
                schema={schema.items ?? {}}
                value={entry}
                path={[...path, index]}
                onChange={(next, typedIn) => onChange(entries.with(index, next), typedIn)}
              />
            </ListEntry>
          ))}
        </SortableContext>
      </DndContext>
      <Button
        size="small"
        variant="transparent"
        className="w-full"
        disabled={entries.length >= (schema.maxItems ?? Infinity)}
        onClick={() => rearrange([...entries, {}], entries.length)}
      >
        <Plus /> {t("form.addEntry")}
      </Button>
    </div>
  )
}
