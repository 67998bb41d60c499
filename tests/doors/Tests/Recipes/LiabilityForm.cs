using System.ComponentModel.DataAnnotations;
using System.Globalization;
using TariffKit;
using TariffKit.Products;

namespace Doors.Recipes;

public class LiabilityForm : IValidatableObject
{
    public decimal? Sum { get; set; }

    public int? Months { get; set; }

    public decimal? Territory { get; set; }

    private (string Path, string Member, object? Value)[] Fields =>
    [
        ("sumInsured.thirdParty", nameof(Sum), Sum),
        ("term.months", nameof(Months), Months),
        ("factors.territory", nameof(Territory), Territory),
    ];

    public Quote? Price(out IReadOnlyList<TariffError> errors)
    {
        var values = Fields.ToDictionary(each => each.Path, each => each.Value);
        return GeneralLiability.Tariff.TryCreateContract(values, out TariffContract? contract, out errors)
            && contract.TryCalculate(out Quote? quote, out errors) ? quote : null;
    }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        Price(out IReadOnlyList<TariffError> errors);
        return errors.Select(error => new ValidationResult(
            error.Text.In(CultureInfo.CurrentUICulture),
            Fields.Where(each => each.Path == error.Field).Select(each => each.Member)));
    }
}
