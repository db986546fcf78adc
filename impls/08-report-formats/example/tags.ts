export function findHashtags(post: string): string[] {
  return [...new Set(post.toLowerCase().match(/(?<![\w&])#[a-z]\w*/g))];
}
