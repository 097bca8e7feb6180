/** The services. A process runs one, or several. */
export const roles = ["api", "worker", "notifier", "mailer"] as const;
export type Role = (typeof roles)[number];

/** What runs if no service is named. The notifier embeds its mailer. */
export const defaultRoles = ["api", "worker", "notifier"] as const;
export type DefaultRole = (typeof defaultRoles)[number];

export const isRole = (name: string): name is Role => roles.some((role) => role === name);
