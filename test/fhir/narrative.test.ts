import { canonicalNarrative, escapeXhtml, narrativeHtml, narrativeText } from '../../src/fhir/narrative.js';

const div = (content) => `<div xmlns="http://www.w3.org/1999/xhtml">${content}</div>`;

describe('as text', () => {
  test.each([
    ['\n <h1>Lab</h1><p>One\n  <b>two</b> <i>three</i><br/>four</p>', 'Lab\nOne two three\nfour'],
    ['<ul><li>a</li><li>b</li></ul>c', 'a\nb\nc'],
    [
      '<table><tr> <td>K</td> <td/> <td><p>4.1</p><p>low</p></td></tr><tr><td/><td>x</td></tr></table>',
      'K\t\t4.1 low\n\tx',
    ],
    ['5 × 10<sup>9</sup>/L on the 2<sup>nd</sup>', '5 × 10^9/L on the 2^nd'],
    ['<pre>a  b\nc</pre>', 'a  b\nc'],
    ['<style>p {}</style><script>run()</script><img src="x" alt="wound"/>', 'wound'],
    ['caf&eacute; <![CDATA[<5]]> &amp;<br>more', 'café <5 &\nmore'],
  ])('%j', (content, text) => {
    expect(narrativeText(div(content))).toBe(text);
  });

  test('nesting past all reason still gives the words', () => {
    expect(narrativeText(div(`${'<b>'.repeat(50_000)}deep${'</b>'.repeat(50_000)}`))).toBe('deep');
  });

  test('escaped text reads back as it was', () => {
    const text = '<b a="1">R&D</b> ]]> &amp;';
    expect(narrativeText(div(escapeXhtml(text)))).toBe(text);
  });
});

describe('as HTML', () => {
  const PNG = 'data:image/png;base64,iVBORw0KGgo=';

  test.each([
    [
      '<table><tr><td colspan="2"/><td><b>K</b></td></tr></table>',
      '<table><tr><td colspan="2"></td><td><b>K</b></td></tr></table>',
    ],
    [`<img src="${PNG}" alt="wound"/>`, `<img src="${PNG}" alt="wound" />`],
    ['<a href="https://example.org/">a</a>', '<a href="https://example.org/" rel="noopener noreferrer">a</a>'],
    [
      '<p style="text-decoration: line-through; position: fixed">a</p>',
      '<p style="text-decoration:line-through">a</p>',
    ],
    ['<h:b xmlns:h="http://www.w3.org/1999/xhtml"><![CDATA[<i>]]></h:b>', '<b>&lt;i&gt;</b>'],
  ])('formatting stays: %s', (content, html) => {
    expect(narrativeHtml(div(content))).toBe(`<div>${html}</div>`);
  });

  test.each([
    ['<script>run()</script>a', 'a'],
    ['<script/>a', 'a'],
    ['<p onclick="run()" id="root" class="overlay">a</p>', '<p>a</p>'],
    ['<a href=" java&#9;script:run()" ping="/p">a</a><a href="/logout">b</a>', '<a>a</a><a>b</a>'],
    ['<img src="https://example.org/a.png" alt="&lt;b&gt;" onerror="run()"/>a', '<span>&lt;b&gt;</span>a'],
    ['<img src=//example.org/a.png><b>a</b>', '<span></span><b>a</b>'],
    ['<img src="data:image/svg+xml;base64,AAAA"/>', '<span></span>'],
    [`<img src="${PNG}" srcset="https://example.org/a.png 2x"/>`, `<img src="${PNG}" />`],
    ['<p style="background:url(/a); display:none; font-weight:url(/a)">a</p>', '<p>a</p>'],
    ['<style>@import "/a";</style><link rel="stylesheet" href="/a"/><iframe src="/a"/><object data="/a"/>', ''],
    ['<table background="/a"/><svg><image href="/a"/></svg><form action="/a"><input/></form>', '<table></table>'],
    ['<xmp>&lt;img src=a onerror=run()&gt;</xmp><textarea><b>a</b></textarea>', ''],
  ])('nothing runs or loads: %s', (content, html) => {
    expect(narrativeHtml(div(content))).toBe(`<div>${html}</div>`);
  });
});

describe('compared', () => {
  const plain = div('<p a="1" b="2">é &lt; <b>b</b> <i>c</i></p><br/><pre>x y</pre>');

  test('serialisation makes no difference', () => {
    const other = `<h:div xmlns:h='http://www.w3.org/1999/xhtml'>\r\n  <h:p b='2' a='1'>&#233; <!-- c --> <![CDATA[<]]> <h:b>b</h:b>
      <h:i>c</h:i></h:p>\n  <h:br></h:br><h:pre>x y</h:pre></h:div>`;
    expect(canonicalNarrative(other)).toBe(canonicalNarrative(plain));
  });

  test.each([
    ['</b> <i>', '</b><i>'],
    ['x y', 'x  y'],
    ['a="1"', 'a="3"'],
    ['é', 'e'],
  ])('%j differs from %j', (before, after) => {
    expect(canonicalNarrative(plain.replace(before, after))).not.toBe(canonicalNarrative(plain));
  });
});
