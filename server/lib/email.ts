const MAX_LENGTH = 254
const ADDRESS = /^[^@\s]+@[^@\s.][^@\s]*\.[^@\s.]{2,}$/

export function isEmail(text: string): boolean {
  return text.length <= MAX_LENGTH && ADDRESS.test(text)
}
