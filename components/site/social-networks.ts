export interface SocialNetwork {
  name: string
  /** An outline in a square of 24. Without one, the name is shown. */
  icon?: string
}

const YOUTUBE = {
  name: 'YouTube',
  icon: 'M6 5.5h12a4 4 0 0 1 4 4v5a4 4 0 0 1-4 4H6a4 4 0 0 1-4-4v-5a4 4 0 0 1 4-4Zm4 3.5v6l5-3-5-3Z',
}
const X = { name: 'X', icon: 'M4 4h4l12 16h-4L4 4Zm15 0-5.7 6.5M5 20l5.7-6.5' }

/** By the name in the network's domain. */
const NETWORKS = new Map<string, SocialNetwork>([
  [
    'instagram',
    {
      name: 'Instagram',
      icon: 'M8 3h8a5 5 0 0 1 5 5v8a5 5 0 0 1-5 5H8a5 5 0 0 1-5-5V8a5 5 0 0 1 5-5Zm4 5a4 4 0 1 0 0 8 4 4 0 0 0 0-8Zm5-1.2v.4',
    },
  ],
  [
    'facebook',
    {
      name: 'Facebook',
      icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm0 18V10.5a3 3 0 0 1 3-3h.5M9 13h6',
    },
  ],
  [
    'pinterest',
    {
      name: 'Pinterest',
      icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm0 7L9.5 20.6M8.3 13a4.2 4.2 0 1 1 2.6 2',
    },
  ],
  ['tiktok', { name: 'TikTok', icon: 'M10 11.5a4.5 4.5 0 1 0 4 4.5V3.5c.4 3 2.3 4.7 5.5 5' }],
  [
    'linkedin',
    {
      name: 'LinkedIn',
      icon: 'M3.5 3.5h17v17h-17v-17ZM8 11v6m0-9.5v.4M12 17v-6m0 2.5a2.25 2.25 0 0 1 4.5 0V17',
    },
  ],
  ['youtube', YOUTUBE],
  ['x', X],
  ['twitter', X],
  ['threads', { name: 'Threads' }],
  ['bsky', { name: 'Bluesky' }],
  ['snapchat', { name: 'Snapchat' }],
  ['vimeo', { name: 'Vimeo' }],
])

/** A network that is not known here is named by its host. */
export function socialNetworkAt(address: string): SocialNetwork {
  const host = new URL(address).hostname.replace(/^www\./, '')
  // The name before the ending, which may have two parts, as in pinterest.co.uk.
  const [, domainName = ''] = /([^.]+?)\.(?:com?\.)?[^.]+$/.exec(host) ?? []
  return NETWORKS.get(domainName) ?? { name: host }
}
