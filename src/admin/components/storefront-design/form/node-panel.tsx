import { Plus } from "@medusajs/icons"
import { Alert, Button, Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { definitionOf } from "../../../../design/catalogue"
import { childOf, childrenAt } from "../../../../design/edit/node-list"
import { setConfig, withDefaultChildren } from "../../../../design/edit/update-node"
import { fieldSchemaOf } from "../../../../design/json-schema"
import { nodeId, type NodeVisit } from "../../../../design/nodes"
import { useEditor } from "../state/editor-context"
import { AddComponent } from "../tree/add-component"
import { useDesignNames } from "../use-design-names"
import { useDesignText } from "../use-design-text"
import { NodeToolbar } from "./node-toolbar"
import { ObjectFields } from "./object-fields"

export function NodePanel({ node }: { node: NodeVisit }): ReactElement {
  const { t, label } = useDesignText()
  const { componentName } = useDesignNames()
  const { design, problems, edit } = useEditor()
  const definition = definitionOf(node.key)
  const filled = withDefaultChildren(design, node)
  // A problem with one setting is shown under that setting.
  const notices = problems.filter(({ address, isOfField }) => address && nodeId(address) === nodeId(node) && !isOfField)

  return (
    <>
      <div className="flex flex-col gap-y-2 border-b px-4 pb-2 pt-4">
        <div>
          <Heading level="h2" className="break-words">
            {componentName(node.key)}
          </Heading>
          <Text size="small" className="text-ui-fg-subtle">
            {definition ? label(definition.description) : t("form.unknown")}
          </Text>
        </div>
        <NodeToolbar isHidden={node.body.hidden === true} />
      </div>
      <div key={`${nodeId(node)} ${node.key}`} className="flex flex-col gap-y-4 p-4">
        {notices.map(({ severity, advice }) => (
          <Alert key={advice} variant={severity}>
            {advice}
          </Alert>
        ))}
        {definition?.holds && (
          <div className="flex flex-wrap gap-2">
            <AddComponent at={childOf(node, childrenAt(filled, node).length)}>
              <Button size="small" variant="secondary">
                <Plus /> {t("add.inside")}
              </Button>
            </AddComponent>
            {filled !== design && (
              <Button size="small" variant="secondary" onClick={() => edit(filled)}>
                {t("form.editParts")}
              </Button>
            )}
          </div>
        )}
        {definition && (
          <ObjectFields
            schema={fieldSchemaOf(definition.config)}
            value={node.body.config}
            path={[...node.path, "config"]}
            onChange={(config, typedIn) => edit(setConfig(design, node, config), { merge: typedIn?.join(".") })}
          />
        )}
      </div>
    </>
  )
}
