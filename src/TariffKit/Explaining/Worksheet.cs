using System.Text;

namespace TariffKit.Explaining;

/// <summary>Lays steps out as plain text: a label, its value, and under them how it was found.</summary>
internal sealed class Worksheet(TariffLanguage language)
{
    private const int Width = 78;

    private readonly StringBuilder _text = new();

    public static string Of(IQuoteContent quote, TariffLanguage language)
    {
        var sheet = new Worksheet(language);
        sheet.Heading(quote.Heading);
        foreach (LocalizedText detail in quote.Details)
        {
            sheet.Line(detail);
        }

        if (quote.NamedValues.Count > 0)
        {
            sheet.Section(Texts.ValuesHeading, quote.NamedValues);
        }

        sheet.Risks(quote.Risks);
        sheet.Section(Texts.ContractHeading, quote.Steps);
        foreach (QuoteWarning warning in quote.Warnings)
        {
            sheet._text.Append('\n');
            sheet.Line(Texts.WarningLine.With(warning.Text));
        }

        return sheet.ToString();
    }

    public void Heading(QuoteHeading heading)
    {
        Line(heading.Title);
        LocalizedText? edition = heading.Edition is null ? null : Texts.EditionPart.With(heading.Edition);
        Line(Texts.TariffLine.With(heading.Name, edition, heading.Fingerprint));
    }

    public void Line(LocalizedText line, string indent = "") => _text.Append(indent).Append(Phrase.OneLine(line.In(language))).Append('\n');

    public void Section(LocalizedText title, IEnumerable<QuoteStep> steps)
    {
        _text.Append('\n');
        Line(title);
        foreach (QuoteStep step in steps)
        {
            Step(step);
        }
    }

    public override string ToString() => _text.ToString();

    private void Risks(IReadOnlyList<RiskQuote> risks)
    {
        var shared = new SharedSteps(risks);
        if (shared.Steps.Count > 0)
        {
            Section(Texts.AllRisksHeading, shared.Steps);
        }

        foreach (RiskQuote risk in risks)
        {
            Section(Texts.RiskHeading.With(risk.Title), []);
            QuoteStep? first = risk.Steps.FirstOrDefault(shared.Contains);
            foreach (QuoteStep step in risk.Steps)
            {
                if (step == first)
                {
                    Line(Texts.AsForAllRisks);
                }
                else if (!shared.Contains(step))
                {
                    Step(step);
                }
            }
        }
    }

    private void Step(QuoteStep step)
    {
        string mark = step.Kind switch
        {
            QuoteStepKind.Factor or QuoteStepKind.Term or QuoteStepKind.Retro or QuoteStepKind.Share => "× ",
            QuoteStepKind.GroupMember or QuoteStepKind.Charge => "+ ",
            _ => "  ",
        };
        string source = step.Source is null ? "" : " [" + step.Source.In(language) + "]";
        string label = Phrase.OneLine(mark + step.Title.In(language) + source);
        _text.Append(label);
        if (step.Kind != QuoteStepKind.Class)
        {
            string value = Phrase.Digits(step.RatioText ?? step.ValueText, language);
            _text.Append(' ').Append('.', Math.Max(2, Width - 2 - label.Length - value.Length)).Append(' ').Append(value);
        }

        _text.Append('\n');
        foreach (LocalizedText note in step.Notes.Where(note => note.English.Replace(" / ", "/") != step.RatioText))
        {
            Line(note, "      ");
        }

        if (step.Reason is not null)
        {
            Line(Texts.ReasonLine.With(step.Reason), "      ");
        }
    }
}
