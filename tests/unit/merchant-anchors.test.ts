import { expect, it } from 'vitest'
import { sanitize } from '#vetrina/server/lib/commerce/markup/sanitize'

it.each([
  [
    '<a href="#main">Go</a><h4 id="main">Returns</h4>',
    '<a href="#merchant_main">Go</a><h2 id="merchant_main">Returns</h2>',
  ],
  [
    '<p><a name="old"></a></p><a href=" #old">Go</a>',
    '<a id="merchant_old"></a><a href="#merchant_old">Go</a>',
  ],
  [
    '<a href="#r%C3%BCck">Go</a><span id="rück">Back</span>',
    '<a href="#merchant_r%C3%BCck">Go</a><span id="merchant_rück">Back</span>',
  ],
  [
    '<a href="#100%">Go</a><section id="100%">Wool</section><section>Silk</section>',
    '<a href="#merchant_100%">Go</a><div id="merchant_100%">Wool</div>Silk',
  ],
  [
    '<a href="#a"><span style="x">Go</span></a><h2 id="a"><span>Care</span></h2>',
    '<a href="#merchant_a">Go</a><h2 id="merchant_a">Care</h2>',
  ],
  ['<p id="__nuxt"><span id="guid">Text</span></p>', '<p>Text</p>'],
  ['<a href="#top">Up</a><a href="#">Up</a>', '<a href="#top">Up</a><a href="#">Up</a>'],
  ['<a href="#x">Go</a><script id="x">run()</script>', '<a href="#merchant_x">Go</a>'],
])('shows %j as %j', (html, expected) => {
  expect(sanitize(html, { rewriteLink: (href) => href })).toBe(expected)
})
