/** Key names that are syntax in one format or another. */
export const awkwardNames = [
  `"quoted" 'twice' \\`,
  "</text><img src=x onerror=alert(1)>",
  "two\nlines\r",
  "\u001b[31mred\u009b2J\u202e",
  "a/b?c=d#e%2F &amp; 100%",
  '"] --> x; `end` direction TB',
  "__proto__",
  "no",
  "größe 数据 🙂",
];
