// The look of the calculation note. The Python side only calls these functions, with words as strings.

#let note(lang: "en", title: "", author: "", figure-word: "", body) = {
  set document(title: title, author: author)
  set page(paper: "a4", margin: (top: 20mm, bottom: 20mm, left: 25mm, right: 15mm), numbering: "1")
  set text(font: ("New Computer Modern", "Libertinus Serif"), size: 14pt, lang: lang, hyphenate: true)
  set par(justify: true, leading: 0.7em, spacing: 0.9em, first-line-indent: (amount: 12.5mm, all: true))
  set heading(numbering: "1.1")
  show heading: set text(size: 14pt, hyphenate: false)
  show heading: set par(justify: false)
  show heading: it => block(above: 1.5em, below: 1em, sticky: true, width: 100%, {
    if it.numbering == none { align(center, upper(it.body)) } else {
      pad(left: 12.5mm, counter(heading).display(it.numbering) + h(0.5em) + it.body)
    }
  })
  set figure(kind: image, supplement: figure-word, gap: 4mm)
  set figure.caption(separator: [ -- ])
  show figure: set block(above: 1.3em, below: 1.3em)
  show figure.caption: set par(justify: false)
  show "·": set text(font: "Libertinus Serif") // the other font pads it with spaces
  show "№ ": "№" + sym.space.nobreak
  set sub(typographic: false, size: 0.7em)
  set super(typographic: false, size: 0.7em)
  body
}

// A word too long for the line, as a file's name can be, may break anywhere.
#let words(string) = {
  show regex("\S{36,}"): it => it.text.clusters().join(sym.zws)
  string
}

// In Russian a lone Latin letter can only be a symbol, so it is set as in the formulas.
#let prose(body) = context {
  show regex("[α-ω]"): set text(font: "Libertinus Serif", style: "italic")
  show regex("\b[A-Za-z]\b"): set text(style: "italic") if text.lang == "ru"
  body
}

#let title-page(above, heading, subjects, people, below) = page(numbering: none, {
  set par(justify: false, first-line-indent: 0pt)
  set text(hyphenate: false)
  set align(center)
  for entry in above { par(words(entry)) }
  v(3fr)
  par(text(size: 18pt, weight: "bold", upper(heading)))
  for entry in subjects { par(words(entry)) }
  v(2fr)
  align(right, block(width: 95mm, align(left, for (role, name) in people {
    par(role + " " + if name == "" { box(width: 1fr, line(length: 100%, stroke: 0.4pt)) } else { words(name) })
  })))
  v(2fr)
  par(words(below))
})

#let unnumbered(title, outlined: true) = {
  pagebreak(weak: true)
  heading(numbering: none, outlined: outlined, title)
}

#let page-count = context counter(page).final().first()

#let lead(body) = block(sticky: true, width: 100%, above: 1.1em, below: 0.8em, par(body))

#let ragged(body) = par(justify: false, body)

#let remark(body) = par(text(size: 12pt, body))

#let at-most(width, body) = context {
  let natural = measure(body).width
  if natural > width { scale(width / natural * 100%, reflow: true, box(width: natural, body)) } else { body }
}

// Pieces are (sign, mathematics, whether the sign is repeated after a break). Lines are filled by measure.
#let formula(number, pieces) = context {
  let width = 170mm - 14mm
  let shown(body) = math.equation(block: true, body)
  let fits(body) = measure(shown(body)).width <= width
  let lines = ()
  let line = none
  for (sign, piece, repeated) in pieces {
    let longer = line + sign.body + piece.body
    if line == none or fits(longer + $+$.body) { line = longer } else {
      lines.push(line + sign.body)
      line = if repeated { math.zws + sign.body + piece.body } else { piece.body }
    }
  }
  lines.push(line)
  block(breakable: lines.len() > 5, grid(
    columns: (width, 1fr),
    align: (center + horizon, right + horizon),
    row-gutter: 0.7em,
    ..lines.enumerate().map(((index, line)) => (
      if fits(line) { shown(line) } else { at-most(width, shown(line)) },
      if number != none and index == lines.len() - 1 [(#number)],
    )).flatten()
  ))
}

// Figures are drawn in millimetres from their top left corner.
#let drawing(width, height, caption, top-edge, marks) = figure(
  box(width: width * 1mm, height: height * 1mm, {
    set text(size: 11pt, hyphenate: false)
    set par(justify: false, first-line-indent: 0pt)
    for mark in marks { place(top + left, dy: -top-edge * 1mm, mark) }
  }),
  caption: caption,
)

#let path(points, weight, dashed, fill) = {
  let (first, ..rest) = points.map(((x, y)) => (x * 1mm, y * 1mm))
  let dash = if dashed { (2mm, 1mm) }
  curve(
    stroke: if weight > 0 { (thickness: weight * 1mm, dash: dash, join: "round", cap: "round") } else {
      0.1mm + luma(fill) // or a hole would leave a hairline of what it covers
    },
    fill: if fill != none { luma(fill) },
    curve.move(first),
    ..rest.map(curve.line),
  )
}

#let tag(x, y, width, height, ground, body) = move(dx: x * 1mm, dy: y * 1mm, box(
  width: width * 1mm,
  height: height * 1mm,
  align(center + horizon, at-most(width * 1mm, box(fill: if ground { white }, outset: (y: 0.6mm, x: 0.2mm), body))),
))
