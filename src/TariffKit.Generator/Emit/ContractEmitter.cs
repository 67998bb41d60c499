namespace TariffKit.Generator.Emit;

/// <summary>Writes a tariff's class, in C# 7.3. It is a typed face on the runtime's slots, and holds no pricing rule.</summary>
internal sealed class ContractEmitter
{
    // Most contracts have no reasons, so that section alone is made on first use.
    private const string Reasons = "Reasons";

    private readonly Def.TariffDefinition _definition;
    private readonly TariffModel _tariff;
    private readonly string _nullable;

    // In full, since a tariff may be named like one of the file's aliases.
    private readonly string _type;
    private readonly CodeWriter _code;
    private readonly MemberEmitter _members;
    private readonly List<(string Name, string Summary, Field[] Fields)> _sections;

    private ContractEmitter(Def.TariffDefinition definition, TariffModel tariff, string ownNamespace, bool hasNullable)
    {
        (_definition, _tariff, _nullable) = (definition, tariff, hasNullable ? "?" : "");
        _code = CodeWriter.ForFile("the spec of " + _tariff.Name, ownNamespace, hasNullable);
        _type = $"global::{CSharpText.Namespace(ownNamespace)}.{_tariff.Name}";
        _members = new MemberEmitter(_code, definition, tariff, _type, hasNullable);
        _sections =
        [
            ("SumInsured", "The sum of each insured risk.", [.. _tariff.Risks.Where(risk => risk.HasSum).Select(risk => risk.Field)]),
            ("Inputs", "The facts that the tariff asks for.", Inputs),
            ("Factors", "The coefficients that the underwriter applies.",
                [.. _tariff.Factors.Where(factor => factor.Value is null).Select(factor => factor.Field)]),
            (Reasons, "Why each factor is applied; the worksheet prints these.", [.. _tariff.Factors.Select(factor => factor.Field)]),
        ];
        _sections.RemoveAll(section => section.Fields.Length == 0);
    }

    private Field[] Inputs => [.. _tariff.Inputs.Select(input => input.Field)];

    public static string Emit(Def.TariffDefinition definition, TariffModel tariff, string ownNamespace, bool hasNullable) =>
        new ContractEmitter(definition, tariff, ownNamespace, hasNullable).Emit();

    private string Emit()
    {
        _code.Line("// Names qualified with :: cannot be hidden by the project's own types.");
        _code.Line("using Def = global::TariffKit.CompilerServices;\nusing Tk = global::TariffKit;");
        _code.Doc(MemberEmitter.Sentence(_tariff.Label.Title.English), [.. MemberEmitter.Remarks(_tariff.Label), $"Amounts are in {_tariff.Currency}."]);
        _code.MarkGenerated();
        _code.Line($"[global::System.Text.Json.Serialization.JsonConverter(typeof({_type}.JsonConverter))]");
        _code.Open($"public sealed class {_tariff.Name} : Tk::TariffContract");
        if (_tariff.Factors.Length > 0)
        {
            _code.Line($"private ReasonsSection{_nullable} _reasons;");
        }

        Constructors();
        Properties();
        MakeReasons();
        TariffProperty();
        new DefinitionEmitter(_code).Emit(_definition);
        foreach (Field input in Inputs)
        {
            _members.Types(input);
        }

        _sections.ForEach(section => Section(section.Name, section.Summary, section.Fields));
        Converter();
        _code.MarkRevision();
        _code.Close();
        _code.Close();
        return _code.ToString();
    }

    private void Constructors()
    {
        Field[] required = [.. Inputs.Where(MemberEmitter.IsParameter)];
        if (required.Length > 0)
        {
            _members.Constructor(_tariff.Name, "Creates a contract with its required inputs.", required, null, "this()", "this.Inputs");
            _code.Gap();
        }
        else
        {
            _code.Doc("Creates an empty contract.");
        }

        _code.Open($"{(required.Length > 0 ? "private" : "public")} {_tariff.Name}()\n    : base(Tariff)");
        _sections.FindAll(section => section.Name != Reasons).ForEach(section => _code.Line($"{section.Name} = new {section.Name}Section(Values);"));
        _code.Close();
    }

    private void Properties()
    {
        foreach ((string name, string summary, _) in _sections)
        {
            _code.Doc(summary);
            _code.Line($"public {name}Section {name} " + (name == Reasons ? "=> _reasons ?? Make_Reasons();" : "{ get; }"));
        }

        TermOffer offer = _tariff.TermOffer;
        _code.Doc($"How long cover runs. Allowed: {offer.Describe()}. Null is 12 months.");
        _code.Line($"[Def::Accepts(\"term\", {CSharpText.Literal(offer.Months.ToString())}, Days = {CSharpText.Literal(offer.Days.ToString())})]");
        _members.Property("new Tk::Term? Term", "Values.Term", "Values.Term = value");
        if (_tariff.Retro is { } retro)
        {
            _code.Doc($"How far back cover reaches. Allowed: {retro.Offered.Describe()} years. Null is none.");
            _code.Line($"[Def::Accepts(\"retro\", {CSharpText.Literal(retro.Offered.ToString())})]");
            _members.Property("Tk::RetroPeriod? Retro", "Values.Retro", "Values.Retro = value");
        }

        if (_tariff.Additional?.Rule is { } additional)
        {
            _code.Doc($"Further coefficients, under names of your own. Allowed: {additional.Describe()}.");
            _code.Line(MemberEmitter.Accepts("additionalFactors", additional));
            _code.Line("public Tk::AdditionalFactorCollection AdditionalFactors => Values.AdditionalFactors;");
        }
    }

    private void MakeReasons()
    {
        if (_tariff.Factors.Length > 0)
        {
            _code.Gap();
            _code.Line("private ReasonsSection Make_Reasons() =>");
            string kept = "global::System.Threading.Interlocked.CompareExchange(ref _reasons, new ReasonsSection(Values), null)";
            _code.Line($"    {kept} ?? _reasons;");
        }
    }

    private void TariffProperty()
    {
        _code.Doc("The tariff that prices these contracts: its fields, titles and allowed values.");
        if (DefinitionPacker.Pack(_definition) is { } packed)
        {
            _code.Line("// For the analyzers, which cannot read Define() in a compiled assembly. Nothing reads it at run time.");
            _code.Line($"[Def::PackedDefinition(@\"\n    {packed.Replace("\"", "\"\"").Replace("\n", "\n    ")}\")]");
        }

        _code.Line($"public static Tk::Tariff Tariff {{ get; }} = Define().Build(() => new {_type}());");
    }

    private void Section(string name, string summary, Field[] fields)
    {
        _code.Doc(summary);
        _code.Open($"public sealed class {name}Section");
        _code.Line("private readonly Def::ContractValues _values;");
        _code.Gap();
        _code.Line($"internal {name}Section(Def::ContractValues values) => _values = values;");
        foreach (Field field in fields)
        {
            if (name == Reasons)
            {
                _members.Reason(field);
            }
            else
            {
                _members.Field(field, null, "_values");
            }
        }

        _code.Close();
    }

    private void Converter()
    {
        _code.Gap();
        _code.Line("/// <summary>Reads and writes the request format; System.Text.Json finds it by itself.</summary>");
        _code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        _code.Open($"public sealed class JsonConverter : Def::ContractConverter<{_type}>");
        _code.Doc("Creates the converter.");
        _code.Line("public JsonConverter() : base(Tariff) { }");
        _code.Close();
    }
}
