import type { Permission } from "../../admin-api"

export const AUDIT_PERMISSIONS: Permission[] = []
