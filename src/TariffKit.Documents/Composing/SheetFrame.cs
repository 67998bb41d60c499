using TariffKit.Documents.Layout;
using TariffKit.Documents.Words;

namespace TariffKit.Documents.Composing;

/// <summary>What every sheet starts and ends with: the contract, the heading, the parties and their signatures.</summary>
internal sealed class SheetFrame(Wording wording, SheetOptions options)
{
    private const int NameLength = 75;
    private const int SignatureLength = 42;

    private readonly Texts _texts = wording.Texts;

    public Sheet Around(string heading, Quote quote, IReadOnlyList<Block> body, IReadOnlyList<Block> result)
    {
        var title = new Paragraph(string.IsNullOrWhiteSpace(options.Heading) ? heading : options.Heading!, TextStyle.Title);
        string date = options.ContractDate is DateTime day ? wording.Of(day) : Paragraph.Blank(16);
        Block[] head =
        [
            new Paragraph(Wording.Fill(_texts.Annex, OrBlank(options.AnnexNumber, 4)), TextStyle.Annex),
            new Paragraph(Wording.Fill(_texts.ToContract, OrBlank(options.ContractNumber, 20), date), TextStyle.Annex),
            title,
            new Paragraph(wording.Of(quote.TariffTitle), TextStyle.Subtitle),
            new Paragraph($"{_texts.Insurer}: {OrBlank(options.Insurer, NameLength)}", TextStyle.Party),
            new Paragraph($"{_texts.Policyholder}: {OrBlank(options.Policyholder, NameLength)}", TextStyle.Party),
        ];
        Block[] remark = body.OfType<Table>().Any(HasCutFigure) ? [new Paragraph(_texts.CutShort, TextStyle.Note)] : [];
        return new Sheet(_texts.Tag, title, [.. head, .. body], [.. result, .. remark, Signatures()]);
    }

    private static string OrBlank(string? text, int length) => string.IsNullOrWhiteSpace(text) ? Paragraph.Blank(length) : text!.Trim();

    private static bool HasCutFigure(Table table) => table.Rows
        .SelectMany(row => row.Where((_, at) => table.Columns[at].IsFigures))
        .Any(cell => cell.Any(paragraph => paragraph.Text.Contains(Wording.Ellipsis)));

    private Table Signatures()
    {
        var signature = new Cell(Paragraph.Blank(SignatureLength), _texts.Signature);
        Row[] rows = [new([Signatory(options.InsurerSignatory), Signatory(options.PolicyholderSignatory)]), new([signature, signature])];
        return new Table([new(_texts.Insurer, Share: 1), new(_texts.Policyholder, Share: 1)], rows) { IsRuled = false };
    }

    private Cell Signatory(string? name) => new(OrBlank(name, SignatureLength), string.IsNullOrWhiteSpace(name) ? _texts.Signatory : null);
}
