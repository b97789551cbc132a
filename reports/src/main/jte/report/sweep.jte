@import org.massinertia.reports.content.Wording
@import org.massinertia.reports.plot.Plot
@import org.massinertia.reports.sweep.Sweep
@import org.massinertia.reports.table.Table
@param Sweep sweep
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${sweep.title()}</title>
@template.report.style()
</head>
<body>
<header>
  <p>Parameter sweep</p>
  <h1>${sweep.title()}</h1>
</header>
<main>
<section>
  <div class="pair">
  @for(Plot plot : sweep.plots())
    @template.report.plot(plot = plot)
  @endfor
  </div>
  @for(Table table : sweep.tables())
    @template.report.table(table = table, titled = true)
  @endfor
</section>
</main>
<footer>${Wording.conventions(sweep.passport())}</footer>
</body>
</html>
