@import org.massinertia.reports.content.Wording
@import org.massinertia.reports.drawing.Drawing
@import org.massinertia.reports.html.Svg
@import org.massinertia.reports.plot.Plot
@param Plot plot
<figure class="${plot.isWide() ? "wide" : null}">
<figcaption>
  <h3>${plot.title()}</h3>
  @if(!plot.note().isEmpty())
    <p class="note">${plot.note()}</p>
  @endif
</figcaption>
<svg role="img" aria-label="${plot.title()}" viewBox="0 0 ${Svg.number(plot.drawing().width())} ${Svg.number(plot.drawing().height())}" font-size="${Svg.number(Drawing.Label.SIZE)}" fill-rule="evenodd" stroke-linejoin="round">
@for(Drawing.Mark mark : plot.drawing().marks())
  @if(mark instanceof Drawing.Label label)
    <text transform="${Svg.placement(label)}" text-anchor="${Wording.of(label.anchor())}" fill="${label.colour().hex()}">${label.text()}</text>
  @elseif(mark instanceof Drawing.Lines lines)
    !{Drawing.Pen pen = lines.pen();}
    @if(pen == null)
      <path d="${Svg.path(lines)}" fill="${Svg.fill(lines)}"/>
    @else
      <path d="${Svg.path(lines)}" fill="${Svg.fill(lines)}" stroke="${pen.colour().hex()}" stroke-width="${Svg.number(pen.width())}" stroke-dasharray="${pen.dashed() ? "5 3" : null}"/>
    @endif
  @endif
@endfor
</svg>
</figure>
