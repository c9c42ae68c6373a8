import { useMutation, useQueryClient } from "@tanstack/react-query"
import { type ReactElement, useState } from "react"
import type { AdminDesignSummary } from "../../../../design/admin-api"
import { designApi, DESIGNS_KEY } from "../../../hooks/storefront-designs"
import { FormDrawer } from "../form-drawer"
import { useDesignText } from "../use-design-text"
import { NameInput } from "./name-input"

export function RenameDesignDrawer({
  design,
  onClose,
}: {
  design: AdminDesignSummary
  onClose: () => void
}): ReactElement {
  const { t } = useDesignText()
  const queryClient = useQueryClient()
  const [name, setName] = useState(design.name)
  const rename = useMutation({
    mutationFn: async () => {
      // A new name overwrites nobody's work, so it goes onto whichever revision is current.
      const { revision } = (await designApi.retrieve(design.id)).storefront_design
      await designApi.save(design.id, { revision, name })
      await queryClient.invalidateQueries({ queryKey: DESIGNS_KEY })
    },
    onSuccess: onClose,
  })
  return (
    <FormDrawer
      title={t("rename.title")}
      description={t("rename.text")}
      submitLabel={t("save")}
      canSubmit={name.trim() !== ""}
      request={rename}
      onSubmit={rename.mutate}
      onClose={onClose}
    >
      <NameInput value={name} onChange={setName} />
    </FormDrawer>
  )
}
