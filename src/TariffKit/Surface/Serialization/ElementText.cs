using System.Xml;
using System.Xml.Schema;

namespace TariffKit.Surface;

/// <summary>Periods as the text of an XML element, in the notation of ISO 8601.</summary>
internal static class ElementText
{
    private const string Namespace = "urn:tariffkit";

    /// <summary>Each needs a type of its own in a service's schema: XmlSerializer refuses two that share xs:string.</summary>
    public static XmlQualifiedName AddType(XmlSchemaSet schemas, string name)
    {
        if (!schemas.Contains(Namespace))
        {
            var schema = new XmlSchema { TargetNamespace = Namespace };
            foreach (string type in new[] { nameof(Term), nameof(RetroPeriod) })
            {
                var text = new XmlSchemaSimpleTypeRestriction { BaseTypeName = new XmlQualifiedName("string", XmlSchema.Namespace) };
                schema.Items.Add(new XmlSchemaSimpleType { Name = type, Content = text });
            }

            schemas.Add(schema);
        }

        return new XmlQualifiedName(name, Namespace);
    }

    /// <summary>Throws for an element that has elements in it.</summary>
    public static string Read(XmlReader reader)
    {
        reader.MoveToContent();
        return reader.ReadElementContentAsString().Trim();
    }

    public static string Write(Term term) => term switch
    {
        { Start: DateTime start, End: DateTime end } => Phrase.Date(start) + "/" + Phrase.Date(end),
        { Days: int days } => $"P{DecimalText.Write(days)}D",
        _ => $"P{DecimalText.Write(term.Months.GetValueOrDefault())}M",
    };

    public static string Write(RetroPeriod retro) =>
        retro.Start is DateTime since ? Phrase.Date(since) : $"P{DecimalText.Write(retro.Years.GetValueOrDefault())}Y";

    public static Term ReadTerm(string text)
    {
        if (Count(text, 'M') is int months)
        {
            return Term.OfMonths(months);
        }

        if (Count(text, 'D') is int days)
        {
            return Term.OfDays(days);
        }

        string[] dates = text.Split('/');
        return dates.Length == 2 && Date(dates[0]) is DateTime start && Date(dates[1]) is DateTime end
            ? Term.Between(start, end)
            : throw new TariffException(Errors.WrongType("term", text, new LocalizedText("P6M, P10D, 2027-01-15/2027-08-20")));
    }

    public static RetroPeriod ReadRetro(string text)
    {
        if (Count(text, 'Y') is int years)
        {
            return RetroPeriod.OfYears(years);
        }

        return Date(text) is DateTime since
            ? RetroPeriod.Since(since)
            : throw new TariffException(Errors.WrongType("retro", text, new LocalizedText("P3Y, 2024-05-01")));
    }

    private static int? Count(string text, char unit)
    {
        bool isDuration = text.Length > 2 && text[0] == 'P' && text[text.Length - 1] == unit;
        string digits = isDuration ? text.Substring(1, text.Length - 2) : "";
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : null;
    }

    private static DateTime? Date(string text) => ValueReader.ReadDate("", text, out DateTime date) is null ? date : null;
}
