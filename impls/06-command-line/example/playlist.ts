import { parseDuration } from "./duration.ts";

export interface Track {
  title: string;
  length: string;
}

/** The tracks that can be played whole, in order, before the time is up. */
export function fitInto(tracks: Track[], time: string): Track[] {
  let left = parseDuration(time);
  return tracks.filter((track) => (left -= parseDuration(track.length)) >= 0);
}
