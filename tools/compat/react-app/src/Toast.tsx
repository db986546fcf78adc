import { useEffect, useState } from "react";

export function Toast({ text }: { text: string }) {
  const [isShown, setShown] = useState(true);
  useEffect(() => {
    const timer = setTimeout(() => setShown(false), 3000);
    return () => clearTimeout(timer);
  }, []);
  return isShown && <output>{text}</output>;
}
