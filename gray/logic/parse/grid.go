package parse

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

const onlyOneMap phrase.Text = "this is not part of the map above, and a text can have only one"

// An axis is the labels along one side of a K-map.
type axis struct {
	labels []pattern
	names  []string // if the labels have them, as A′B does
}

func (a axis) width() int { return len(a.labels[0]) }

// axisOf reports false unless the cells are all the words of some length, each of them once.
func (r *reader) axisOf(cells []span) (a axis, is bool) {
	for _, cell := range cells {
		label, names := r.labelOf(cell)
		if label == "" || len(label) > logic.MaxVariables || len(cells) != 1<<len(label) || slices.Contains(a.labels, label) ||
			a.labels != nil && !slices.Equal(names, a.names) {
			return a, false
		}
		a.labels, a.names = append(a.labels, label), names
	}
	return a, a.labels != nil
}

// labelOf reads “01”, “CD=01” or “C′D”.
func (r *reader) labelOf(cell span) (label pattern, names []string) {
	text := strings.Trim(r.text(cell), "*")
	if before, after, found := strings.Cut(text, "="); found {
		text, names = strings.TrimSpace(after), letters(strings.TrimSpace(before))
	}
	if isNumber(text) {
		return valuesIn(text, false), names
	}
	for _, c := range text {
		switch {
		case isLetter(c):
			label, names = label+"1", append(names, string(c))
		case (c == '\'' || c == bar) && strings.HasSuffix(string(label), "1"):
			label = label[:len(label)-1] + "0"
		default:
			return "", nil
		}
	}
	return label, names
}

// readGrid takes a filled K-map. It reports false if the lines have none.
func (r *reader) readGrid(lines []line) bool {
	const mostTitles = 6 // lines, which bounds the search
	for top := range min(len(lines), mostTitles) {
		for height := 1 << (logic.MaxVariables / 2); height >= 2; height /= 2 {
			if top+height < len(lines) && r.readGridAt(lines, top, height) {
				return true
			}
		}
	}
	for _, l := range lines[:min(len(lines), mostTitles)] {
		words := r.fields(l.span, between)
		if len(words) > 2 && strings.Index(r.text(words[0]), `\`) > 0 && r.hasBits(words[1].through(l.span)) {
			r.fail(l.span, "each side of a K-map needs a label for every row or column, such as 00, 01, 11 and 10")
		}
	}
	return false
}

func (r *reader) readGridAt(lines []line, top, height int) bool {
	rows := lines[top+1 : top+1+height]
	delimiter := r.delimiterOf(rows)
	filled := func(cell span) bool { return cell.from < cell.to }
	var labels, beside []span
	var cells [][]span
	for _, l := range rows {
		row := r.cells(l, delimiter)
		if delimiter == "|" && len(row) == 2 { // Only the labels are ruled off.
			row = r.cells(l, " ")
		}
		first := slices.IndexFunc(row, filled)
		if first < 0 {
			return false
		}
		// The name of the rows may stand beside one of their labels.
		text := r.text(row[first])
		isName := len(text) > 1 && !strings.ContainsAny(text, "01'")
		if isName && first+1 < len(row) && len(r.text(row[first+1])) == len(text) {
			beside, first = row[first:first+1], first+1
		}
		labels, cells = append(labels, row[first]), append(cells, row[first+1:])
	}
	down, is := r.axisOf(labels)
	if !is {
		return false
	}
	heading := r.fields(lines[top].span, " \t|,;&\"")
	for width := 1 << (logic.MaxVariables / 2); width >= 2; width /= 2 {
		corner := heading[:max(0, len(heading)-width)]
		across, is := r.axisOf(heading[len(corner):])
		if is && len(across.labels) == width && !slices.ContainsFunc(corner, r.hasBits) {
			before := r.nameAxes(&down, &across, lines[:top], slices.Concat(beside, corner))
			r.skipLines(before)
			r.skipFooter(lines[top+1+height:], false, onlyOneMap)
			r.tabulateGrid(down, across, rows, cells)
			return true
		}
	}
	return false
}

// nameAxes takes “AB\CD” from the corner, or “AB” from there and “CD” from the line above.
// It returns the lines above that it has not used.
func (r *reader) nameAxes(down, across *axis, above []line, corner []span) (unused []line) {
	var words []string
	for _, cell := range corner {
		words = append(words, r.text(cell))
	}
	parted := strings.NewReplacer(`\diagbox`, "", `\backslashbox`, "", `\slashbox`, "", `\textbf`, "", "}{", " ", "<br>", " ", "↓", " ", "→", " ",
		`\backslash`, " ", `\`, " ", "/", " ", "*", "", "$", "", "_{", "", "{", "", "}", "", "'", "")
	sides := strings.Fields(parted.Replace(strings.Join(words, "")))
	if last := len(above) - 1; len(sides) == 1 && last >= 0 && len(r.fields(above[last].span, between)) == 1 {
		sides, above = append(sides, r.title(r.trim(above[last].span, between))), above[:last]
	}
	switch {
	case len(sides) == 2 && len(letters(sides[0])) == down.width() && len(letters(sides[1])) == across.width():
		down.names, across.names = letters(sides[0]), letters(sides[1])
	case len(sides) == 2 && len(letters(sides[1])) == down.width() && len(letters(sides[0])) == across.width():
		down.names, across.names = letters(sides[1]), letters(sides[0])
	case len(corner) > 0 && down.names == nil && (len(sides) > 1 || len(sides) == 1 && len(letters(sides[0])) > down.width() && !isEnglish(sides[0])):
		r.fail(corner[len(corner)-1], "this corner should name the variables of the rows and of the columns, as AB\\CD does")
	case len(corner) > 0:
		for _, cell := range corner {
			r.skip(cell)
		}
	}
	return above
}

func (r *reader) tabulateGrid(down, across axis, rows []line, cells [][]span) {
	named := len(down.names) == down.width() && len(across.names) == across.width()
	// Many books put AB along the top, and mean F(A,B,C,D) all the same.
	acrossFirst := named && len(across.names[0]) == 1 && len(down.names[0]) == 1 && across.names[0] < down.names[0]
	switch {
	case acrossFirst:
		r.setNames(slices.Concat(across.names, down.names))
	case named:
		r.setNames(slices.Concat(down.names, across.names))
	default:
		r.note("The labels of the rows were taken as the top bits.")
	}
	f := make(logic.Partial, len(down.labels)*len(across.labels))
	for i, row := range cells {
		extra := row[min(len(row), len(across.labels)):]
		if len(row) < len(across.labels) || slices.ContainsFunc(extra, func(cell span) bool { return cell.from < cell.to }) {
			r.fail(rows[i].span, "this row of the map should have {cells} cells", len(across.labels))
		}
		for j, label := range across.labels {
			input, value := down.labels[i]+label, r.values(row[j], false)
			if acrossFirst {
				input = label + down.labels[i]
			}
			switch {
			case row[j].from == row[j].to:
				r.note("The empty cells were taken as 0.")
			case len(value) != 1:
				r.fail(row[j], "{text} is not 0, 1 or x", r.quote(row[j]))
			default:
				f[input.group().Value] = value.value(0)
			}
		}
	}
	r.addOutput(rows[0].span, "", f)
}
