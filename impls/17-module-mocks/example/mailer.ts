if (!process.env.SMTP_URL) throw new Error("SMTP_URL is not set");

export function send(to: string, text: string): void {
  console.log(`sending to ${to} through ${process.env.SMTP_URL}: ${text}`);
}
