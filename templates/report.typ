// The calculation report. `data` comes from geomgen/report/content.py; only its mathematics is evaluated.
#let data = json(bytes(sys.inputs.data))
#let grey = luma(95)
#let red = rgb("#b3261e")
#let green = rgb("#1b6e35")
#let maths(source) = eval(source, mode: "math")
#let aside(body) = text(size: 8.5pt, fill: grey, body)
#let verdict(ok) = if ok { text(fill: green)[passes] } else { text(fill: red, weight: "bold")[FAILS] }
#let sentence(words) = if words == "" { "" } else { upper(words.clusters().first()) + words.clusters().slice(1).join() }

#set document(title: data.title)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt)
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 20mm, y: 22mm),
  footer: context aside[#data.title #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#set heading(numbering: "1.1")
#show heading: set block(above: 1.5em, below: 0.8em)
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.where(kind: table): set block(breakable: true)
#show figure.caption: set block(sticky: true)
#set table(stroke: none, inset: (x: 5pt, y: 3.2pt))

#let ruled(columns, header, rows, align: left) = table(
  columns: columns,
  align: align,
  table.header(table.hline(stroke: 0.8pt), ..header.map(strong), table.hline(stroke: 0.4pt)),
  ..rows.flatten(),
  table.hline(stroke: 0.8pt),
)

#let stated(rows) = table(
  columns: (1fr, 14mm, 36mm, 33mm),
  align: (left, center, left, right),
  inset: (x: 0pt, y: 2.8pt),
  column-gutter: 4pt,
  ..rows.map(row => (row.label, maths(row.symbol), row.value, aside(row.source))).flatten(),
)

#let fitted(body, width) = {
  let own = measure(body).width
  if own > width { scale(width / own * 100%, reflow: true, box(width: own + 1pt, body)) } else { body }
}

#let step(node) = block(breakable: false, above: 1em, below: 1em, {
  [#node.label #h(1fr) #aside(node.source)]
  block(above: 0.7em, inset: (left: 8mm), layout(size => {
    let shown(source) = math.equation(block: true, maths(source))
    show math.equation.where(block: true): set align(left)
    let (head, numbers, result) = (node.symbol, node.numbers, "bold(" + node.result + ")")
    let forms = (
      head + " = " + node.formula + " = " + numbers + " = " + result,
      head + " &= " + node.formula + " \\ &= " + numbers + " = " + result,
      head + " &= " + node.formula + " \\ &= " + numbers + " \\ &= " + result,
    ).map(shown)
    let fitting = forms.find(form => measure(form).width <= size.width)
    if fitting == none { fitted(forms.last(), size.width) } else { fitting }
  }))
})

#let check(node) = block(
  width: 100%, inset: (x: 7pt, y: 5pt), above: 0.7em, below: 0.7em, breakable: false,
  fill: if node.ok { luma(246) } else { rgb("#fdeeed") },
  stroke: (left: 2pt + if node.ok { green } else { red }),
  {
    [*Check:* #node.name, #node.value #node.limit #h(1fr) #aside[margin #node.margin] #h(6pt) #verdict(node.ok)]
    if not node.ok [\ #sentence(node.cure).]
  },
)

#text(size: 20pt, weight: "bold", data.title)
#block(above: 0.9em, text(fill: grey)[Calculation report · #data.subtitle])
#line(length: 100%, stroke: 0.8pt)

#if data.failed.len() > 0 {
  block(width: 100%, inset: 8pt, stroke: 1pt + red, text(fill: red)[*This design fails:* #data.failed.join("; ").])
} else if data.checks.len() > 0 {
  text(fill: green, if data.checks.len() == 1 [The check passes.] else [All #data.checks.len() checks pass.])
}
#if data.caution != "" { block(emph(data.caution)) }
#if data.warnings.len() > 0 { block[*Warnings* #list(..data.warnings)] }

= Given
#stated(data.inputs)

#for node in data.body {
  if node.is == "heading" { heading(level: node.level, node.title) }
  else if node.is == "paragraph" { par(justify: true, node.text) }
  else if node.is == "step" { step(node) }
  else if node.is == "stated" { stated(node.rows) }
  else if node.is == "check" { check(node) }
  else if node.is == "list" { ruled((auto, 1fr), node.header, node.rows) }
  else if node.is == "table" {
    set text(size: if node.header.len() > 7 { 8.5pt } else { 9.5pt })
    figure(ruled(node.header.len(), node.header, node.rows, align: (x, y) => if x == 0 { left } else { right }), caption: node.title)
  } else if node.is == "figure" {
    figure(caption: node.caption, layout(size => {
      let (width, height) = (node.picture.width * 1mm, node.picture.height * 1mm)
      picture(node.picture, factor: calc.min(node.shrink, size.width / width, 215mm / height))
    }))
  }
}

#if data.checks.len() > 0 [
  = Summary of checks
  #ruled(
    (1fr, auto, auto, auto, auto),
    ("Check", "Value", "Limit", "Margin", "Result"),
    data.checks.map(row => (sentence(row.name), row.value, row.limit, row.margin, verdict(row.ok))),
    align: (left, right, right, right, left),
  )
]

#if data.proofs.len() > 0 [
  = What proves each part
  #set text(size: 9.5pt)
  #ruled(
    (50mm, 1fr, auto),
    ("Part", "Checks", "Result"),
    data.proofs.map(row => (
      [#row.title #aside(row.name)],
      if row.checks == "" { emph(sentence(row.unchecked)) } else { sentence(row.checks) },
      if row.checks == "" { "–" } else { verdict(row.ok) },
    )),
  )
]

#if data.assumed.len() > 0 [
  = Assumed values
  The job does not give these. Each holds until the job says otherwise.
  #stated(data.assumed)
]

#if data.tables.len() > 0 [
  = Table values used
  #if data.tables.any(row => row.last() == "recalled") [
    Rows marked *recalled* were written from memory and are not confirmed by any source. Compare them with the
    standard before you rely on them.
  ]
  #ruled(
    (auto, 1fr, auto),
    ("Table", "Rows", "Checked"),
    data.tables.map(((name, rows, checked)) => (name, rows, if checked == "recalled" { strong(checked) } else { checked })),
  )
]

#if data.proportions.len() > 0 [
  = Proportions
  Rules of thumb, for the sizes that no check decides and for first trials. A rule names the sizes of the part that it is
  about. Lengths are in mm, and ↑, ↓ and ↕ round up, down and to the nearest step. Parts of several sizes have several
  values. A row without a rule is a fixed amount. One without a value bounds a search, serves several parts, or is for
  a type that this design is not.
  #set text(size: 8.5pt)
  #for group in data.proportions {
    let header = (if group.title == "" { "Size" } else { sentence(group.title) }, "Rule", "Value", "Source")
    ruled((1.25fr, 1fr, 22mm, 22mm), header, group.rows, align: (left, left, right, left))
  }
]
