/** The services. A process runs one, or several. */
export const roles = ["api", "worker", "notifier"] as const;
export type Role = (typeof roles)[number];

export const isRole = (name: string): name is Role => roles.some((role) => role === name);
