import { RadioGroup } from "@medusajs/ui"
import { useMutation } from "@tanstack/react-query"
import { type ReactElement, useState } from "react"
import { useNavigate } from "react-router-dom"
import { designApi, usePresets } from "../../../hooks/storefront-designs"
import { LoadFailure } from "../../common/load-failure"
import { LoadingRows } from "../../common/loading-rows"
import { FormDrawer } from "../form-drawer"
import { useDesignText } from "../use-design-text"
import { NameInput } from "./name-input"
import { PresetSwatch } from "./preset-swatch"

export function CreateDesignDrawer({ onClose }: { onClose: () => void }): ReactElement {
  const { t, label } = useDesignText()
  const navigate = useNavigate()
  const presets = usePresets()
  const [preset, setPreset] = useState("starter")
  const [typedName, setName] = useState<string>()
  const name = typedName ?? label(presets.data?.presets.find(({ id }) => id === preset)?.name ?? "")
  const create = useMutation({
    mutationFn: () => designApi.create({ name, preset }),
    onSuccess: ({ storefront_design }) => navigate(`/storefront-design/${storefront_design.id}`),
  })

  return (
    <FormDrawer
      title={t("create.title")}
      description={t("create.text")}
      submitLabel={t("create.submit")}
      canSubmit={name.trim() !== ""}
      request={create}
      onSubmit={create.mutate}
      onClose={onClose}
    >
      <NameInput value={name} onChange={setName} />
      {presets.isPending && <LoadingRows rows={4} />}
      {presets.isError && (
        <LoadFailure title={t("create.presetsFailed")} error={presets.error} onRetry={presets.refetch} />
      )}
      <RadioGroup aria-label={t("create.preset")} value={preset} onValueChange={setPreset}>
        {presets.data?.presets.map(({ id, name, description, document }) => (
          <div key={id} className="grid grid-cols-[1fr_auto] gap-x-3">
            <RadioGroup.ChoiceBox value={id} label={label(name)} description={label(description)} />
            <PresetSwatch theme={document.theme} />
          </div>
        ))}
      </RadioGroup>
    </FormDrawer>
  )
}
