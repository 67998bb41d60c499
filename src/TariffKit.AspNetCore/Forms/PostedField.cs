using Microsoft.Extensions.Primitives;

namespace TariffKit.AspNetCore.Forms;

/// <summary>One name of a form or query, with its values.</summary>
internal sealed record PostedField(string Name, StringValues Values)
{
    // Tag helpers list here the number and date inputs, which browsers send in no culture.
    private const string InvariantList = "__Invariant";

    private static readonly HashSet<string> FrameworkNames =
        new(StringComparer.OrdinalIgnoreCase) { "handler", "_handler", "_method", "culture", "ui-culture", "api-version", "returnUrl" };

    public bool IsInvariant { get; private init; }

    public bool IsFile { get; private init; }

    public bool IsBlank => !IsFile && Values.All(string.IsNullOrWhiteSpace);

    /// <summary>The fields of both, less ASP.NET Core's own, such as the antiforgery token.</summary>
    public static List<PostedField> Of(IFormCollection form, IQueryCollection query)
    {
        List<PostedField> fields = [.. From(form, form[InvariantList]), .. From(query, query[InvariantList])];
        fields.AddRange(form.Files.Select(file => new PostedField(file.Name, file.FileName) { IsFile = true }));
        fields.RemoveAll(field => field.Name.StartsWith("__", StringComparison.Ordinal) || FrameworkNames.Contains(field.Name));
        return fields;
    }

    private static IEnumerable<PostedField> From(IEnumerable<KeyValuePair<string, StringValues>> source, StringValues invariant)
    {
        var names = new HashSet<string?>(invariant, StringComparer.OrdinalIgnoreCase);
        return source.Select(field => new PostedField(field.Key, field.Value) { IsInvariant = names.Contains(field.Key) });
    }
}
