import { ActionMenu } from "@medusajs/dashboard/components"
import { ArrowDownTray, Clock, EllipsisHorizontal, PencilSquare, Rename, SquareTwoStack, Trash } from "@medusajs/icons"
import { IconButton, toast, usePrompt } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import { type ReactElement, useState } from "react"
import type { AdminDesignSummary } from "../../../../design/admin-api"
import { designFileName } from "../../../../design/file/file-name"
import { designApi, DESIGNS_KEY } from "../../../hooks/storefront-designs"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { saveFile } from "../../../lib/files"
import { copyName } from "../copy-name"
import { useDesignText } from "../use-design-text"
import { RenameDesignDrawer } from "./rename-design-drawer"

export function DesignActions({ design }: { design: AdminDesignSummary }): ReactElement {
  const { id, name } = design
  const { t } = useDesignText()
  const messageOf = useErrorMessage()
  const prompt = usePrompt()
  const queryClient = useQueryClient()
  const [isRenaming, setRenaming] = useState(false)
  const { mutate: run } = useMutation({
    mutationFn: (action: () => Promise<void>) => action(),
    onError: (error) => toast.error(messageOf(error)),
    onSettled: () => queryClient.invalidateQueries({ queryKey: DESIGNS_KEY }),
  })

  const duplicate = async (): Promise<void> => {
    const { document } = (await designApi.retrieve(id)).storefront_design
    await designApi.create({ name: copyName(t, name), document })
    toast.success(t("list.duplicated", { name }))
  }
  const exportFile = async (): Promise<void> => saveFile(await designApi.export(id), designFileName(name))
  const cancelSchedule = async (): Promise<void> => {
    await designApi.cancelSchedule(id)
    toast.success(t("schedule.cancelled"))
  }
  const remove = async (): Promise<void> => {
    const question = { title: t("list.deleteTitle"), description: t("list.deleteText", { name }) }
    if (!(await prompt({ ...question, confirmText: t("delete"), cancelText: t("cancel") }))) return
    await designApi.delete(id)
    toast.success(t("list.deleted", { name }))
  }

  const actions = [
    { icon: <PencilSquare />, label: t("list.edit"), to: `/storefront-design/${id}` },
    { icon: <Rename />, label: t("rename.action"), onClick: () => setRenaming(true) },
    { icon: <SquareTwoStack />, label: t("duplicate"), onClick: () => run(duplicate) },
    { icon: <ArrowDownTray />, label: t("list.export"), onClick: () => run(exportFile) },
    ...(design.schedule ? [{ icon: <Clock />, label: t("schedule.cancel"), onClick: () => run(cancelSchedule) }] : []),
  ]
  const deletion = { icon: <Trash />, label: t("delete"), onClick: () => run(remove) }
  return (
    <>
      <ActionMenu
        groups={[
          { actions },
          { actions: [{ ...deletion, disabled: design.is_live, disabledTooltip: t("list.liveStays") }] },
        ]}
      >
        <IconButton size="small" variant="transparent" aria-label={t("actionsFor", { name })}>
          <EllipsisHorizontal />
        </IconButton>
      </ActionMenu>
      {isRenaming && <RenameDesignDrawer design={design} onClose={() => setRenaming(false)} />}
    </>
  )
}
