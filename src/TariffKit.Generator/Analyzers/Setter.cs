using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TariffKit.Generator.Analyzers;

/// <summary>A generated setter's check, rebuilt from its attribute out of the runtime's own classes, so that the two agree.</summary>
internal sealed class Setter(AttributeData accepts)
{
    private readonly string _path = accepts.ConstructorArguments.ElementAtOrDefault(0).Value as string ?? "";
    private readonly ValueSet _allowed = ValueSet.Parse(accepts.ConstructorArguments.ElementAtOrDefault(1).Value as string ?? "");

    public bool IsPeriod => _path is "term" or "retro";

    /// <summary>Null when the value is taken, or is not known until the code runs.</summary>
    public TariffError? Check(IOperation value)
    {
        try
        {
            return _path == "term" ? CheckTerm(value) : _path == "retro" ? CheckRetro(value) : CheckNumber(value);
        }
        catch (TariffException refusal)
        {
            return refusal.Errors[0];
        }
    }

    private static int? Whole(IOperation value) => value.ConstantValue.Value as int?;

    private static IOperation[] ArgumentsOf(IEnumerable<IArgumentOperation> arguments) =>
        [.. arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value)];

    private static (string? Name, IOperation[] Arguments) Factory(IOperation value) =>
        value is IInvocationOperation call && call.TargetMethod.ContainingType.ToDisplayString() is "TariffKit.Term" or "TariffKit.RetroPeriod"
            ? (call.TargetMethod.Name, ArgumentsOf(call.Arguments))
            : (null, []);

    private static DateTime? Date(IOperation value) =>
        value is IObjectCreationOperation creation && creation.Type?.ToDisplayString() is "System.DateOnly" or "System.DateTime"
        && ArgumentsOf(creation.Arguments).Select(Whole).ToArray() is [int year and >= 1 and <= 9999, int month and >= 1 and <= 12, int day and >= 1]
        && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    private object? Named(string name) => accepts.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    private TariffError? CheckTerm(IOperation value)
    {
        Term? term = Factory(value) switch
        {
            ("OfMonths", [var count]) when Whole(count) is int months => Term.OfMonths(months),
            ("OfDays", [var count]) when Whole(count) is int days => Term.OfDays(days),
            ("Between", [var first, var last]) when Date(first) is DateTime start && Date(last) is DateTime end => Term.Between(start, end),
            _ => null,
        };
        return term is null ? null : new TermOffer(_allowed, ValueSet.Parse(Named("Days") as string ?? "")).Check(term.Value);
    }

    private TariffError? CheckRetro(IOperation value) =>
        Factory(value) is ("OfYears", [var count]) && Whole(count) is int years && !_allowed.Contains(years) ? Checks.RetroNotOffered(years, _allowed) : null;

    private TariffError? CheckNumber(IOperation value)
    {
        if (value.ConstantValue.Value is not (decimal or int or long or short or byte or uint or ulong or ushort or sbyte))
        {
            return null;
        }

        decimal number = Convert.ToDecimal(value.ConstantValue.Value, CultureInfo.InvariantCulture);
        decimal? neutral = Named("Neutral") is string text && DecimalText.Read(text, out decimal given) == NumberSyntax.Exact ? given : null;
        TariffError? error = new NumberRule(_allowed, Named("Decimals") as int?, neutral).Check(_path, number);
        if (error is null || value.Type is not { TypeKind: TypeKind.Enum } choices)
        {
            return error;
        }

        IFieldSymbol[] members = [.. choices.GetMembers().OfType<IFieldSymbol>().Where(member => member.ConstantValue is int)];
        string shown = members.FirstOrDefault(member => (int)member.ConstantValue! == number)?.Name ?? DecimalText.Write(number);
        return Errors.NotAllowed(_path, error.Code, shown, shown, null, Phrase.List(members.Where(member => _allowed.Contains((int)member.ConstantValue!)).Select(member => member.Name)));
    }
}
