import { describe, expect, it } from 'vitest'
import { linkInMarket } from '#vetrina/server/lib/commerce/markup/links'
import { sanitize } from '#vetrina/server/lib/commerce/markup/sanitize'
import { videoEmbed } from '#vetrina/server/lib/commerce/markup/video-embed'

const GERMANY = {
  market: { prefix: '/de' },
  prefixes: ['', '/de', '/en-jp'],
  siteUrl: 'https://shop.example',
  shopUrl: 'https://kiln.myshopify.com',
}
const clean = (html: string) =>
  sanitize(html, { rewriteLink: (href) => linkInMarket(href, GERMANY), playLabel: 'Play' })

describe('a link', () => {
  it.each([
    ['/products/mug?Glaze=Moss#care', '/de/products/mug?Glaze=Moss#care'],
    ['/', '/de'],
    ['/design', '/de/design'],
    ['https://shop.example/collections/all', '/de/collections/all'],
    ['https://kiln.myshopify.com/pages/care', '/de/pages/care'],
  ])('to %s stays in the market', (href, expected) => {
    expect(clean(`<a href="${href}">x</a>`)).toBe(`<a href="${expected}">x</a>`)
  })

  it.each([
    '/de/products/mug',
    '/en-jp',
    '/size-guide.pdf',
    '/api/checkout',
    '#care',
    '//other.example/products/mug',
    'https://shop.example//other.example/x',
    'https://kiln.myshopify.com/apps/reviews',
    'mailto:a@example.com',
  ])('to %s is left alone', (href) => {
    expect(linkInMarket(href, GERMANY)).toBe(href)
  })
})

describe('a frame', () => {
  it.each([
    [
      '//www.youtube.com/embed/a_b-1?start=30&rel=0',
      'https://www.youtube-nocookie.com/embed/a_b-1?autoplay=1&start=30',
    ],
    [
      'https://player.vimeo.com/video/42?h=abc',
      'https://player.vimeo.com/video/42?h=abc&dnt=1&autoplay=1',
    ],
    ['https://www.youtube.com.other.example/embed/a', undefined],
    ['https://www.youtube.com/redirect?q=x', undefined],
    ['javascript:alert(1)', undefined],
  ])('of %s plays %s', (src, embedUrl) => {
    expect(videoEmbed(src)?.embedUrl).toBe(embedUrl)
  })

  it('of a video becomes a link that names it', () => {
    const frame = '<iframe src="https://www.youtube.com/embed/a" title="<Kiln>"></iframe>'
    expect(clean(`<p>${frame}</p><p>After</p>`)).toBe(
      '<p><a href="https://www.youtube.com/watch?v=a" class="video-link" ' +
        'data-embed="https://www.youtube-nocookie.com/embed/a?autoplay=1">Play: &lt;Kiln&gt;</a></p>' +
        '<p>After</p>',
    )
  })

  it('of anything else is left out, and a link cannot pose as one', () => {
    expect(clean('<iframe src="https://other.example"></iframe>Text')).toBe('Text')
    expect(clean('<a href="#x" class="video-link" data-embed="https://other.example">x</a>')).toBe(
      '<a href="#x">x</a>',
    )
  })
})

it.each([
  ['<div dir="rtl" lang="ar" style="color:red">نص</div>', '<div dir="rtl" lang="ar">نص</div>'],
  ['<p><span style="x">a</span><span dir="ltr">b</span></p>', '<p>a<span dir="ltr">b</span></p>'],
  ['<li>a</li>\n<br><li>b</li>', '<ul><li>a</li><li>b</li></ul>'],
  ['<div><li>a<br>b</li></div>c', '<div><ul><li>a<br />b</li></ul></div>c'],
  ['<li>a</li><p>b</p><li>c', '<ul><li>a</li></ul><p>b</p><ul><li>c</li></ul>'],
  ['<ol><li>a<ul><li>b</li></ul></li></ol>', '<ol><li>a<ul><li>b</li></ul></li></ol>'],
  ['<ol start="4" style="x"><li>d</li></ol>', '<ol start="4"><li>d</li></ol>'],
  ['<h4>a</h4><h6>b</h6><p> </p>', '<h2>a</h2><h3>b</h3>'],
  [
    '<video autoplay onplay="x()"><source src="/a.mp4"></video>',
    '<video controls="controls" preload="none"><source src="/a.mp4" /></video>',
  ],
])('shows %j as %j', (html, expected) => {
  expect(clean(html)).toBe(expected)
})
